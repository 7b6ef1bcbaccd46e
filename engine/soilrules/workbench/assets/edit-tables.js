// A standard's decision tables, and the form for one rule.
"use strict";

function ruleFields(decision, rule) {
  const when = typedField("When", rule.when ?? "", { tag: "textarea", rows: 1, placeholder: "such as 5 <= fines < 12 and pi > 7" });
  const results = decision.results.map((name) => [name, typedField(`Then ${name} is`, rule.then?.[name] ?? "")]);
  const grounds = groundsFields(rule);
  const read = () => ({
    table: decision.name, id: rule.id, when: when.input.value, ...grounds.read(),
    then: Object.fromEntries(results.map(([name, field]) => [name, field.input.value])),
  });
  const cells = [when, ...results.map(([, field]) => field)];
  return { cells, grounds, read, labels: [...cells.map((cell) => cell.label), ...grounds.labels] };
}

function editRule(key, decision, rule, column) {
  const fields = ruleFields(decision, rule), title = el("b", {}, `Rule ${rule.id}`);
  const change = (more) => () => ({ rule: { ...fields.read(), ...more } });
  const restore = { "Restore the standard's rule": change({ restore: true }) };
  if (rule.change === "removed") {
    openRowEditor(key, [title, fields.grounds.labels], { Apply: change({ remove: true }), ...restore });
    return;
  }
  const actions = { Apply: change({}), "Remove the rule": change({ remove: true }), ...(rule.change === "changed" && restore) };
  openRowEditor(key, [title, fields.labels], actions, fields.cells[column].input);
}

function addRule(key, decision) {
  const name = typedField("Name of the rule", ""), fields = ruleFields(decision, {});
  const before = el("select", {}, el("option", { value: "" }, "Last, but above any “otherwise”"),
    decision.rules.filter((rule) => rule.change !== "removed").map((rule) => el("option", { value: rule.id }, `Above ${rule.id}`)));
  const place = decision.first && el("label", { class: "typed" }, "Place", before);
  const id = () => name.input.value.trim().replaceAll(" ", "_");
  openRowEditor(key, [name.label, fields.labels, place],
    { Apply: () => ({ rule: { ...fields.read(), id: id(), before: before.value, new: true } }) });
}

function howRulesFit(decision) {
  if (decision.first) return "The first rule that fits counts";
  return decision.partial ? "At most one rule may fit" : "Exactly one rule must fit";
}

function editableTable(decision, editable) {
  const rows = decision.rules.map((rule) => {
    const key = `table/${decision.name}/${rule.id}`, texts = [rule.when, ...decision.results.map((name) => rule.then[name])];
    const cells = texts.map((text, column) => cellButton(key, text, editable, () => editRule(key, decision, rule, column)));
    ["When", ...decision.results].forEach((head, column) => { cells[column].dataset.head = head; });
    const name = el("td", {}, rule.id, rule.exception && el("div", { class: "small" }, "overrides the others"));
    return entryRows(key, rule, [name, ...cells], cells.length + 1);
  });
  const head = el("tr", {}, el("th", { class: "rule-name" }, "Rule"), el("th", { class: "condition" }, "When"),
    decision.results.map((name) => el("th", {}, name)));
  const adding = `new-rule/${decision.name}`;
  const add = el("button", { type: "button", "data-opens": adding, onclick: () => addRule(adding, decision) }, "Add a rule");
  return el("div", { "data-table": decision.name },
    el("h3", {}, decision.question || decision.name),
    el("p", { class: "small" }, [decision.name, howRulesFit(decision), decision.clause].filter(Boolean).join(" · ")),
    el("table", { class: "decisions" }, el("thead", {}, head), rows),
    findingsPlace("table", decision.name),
    editable && (rowEditors.get(adding) ?? el("p", {}, add)));
}

function drawDecisionTables(decisions, editable) {
  $("decision-tables").replaceChildren(el("div", {}, el("h2", {}, "Decision tables"),
    editable && el("p", { class: "small" }, "Press a condition or a result to change it, or to remove its rule."),
    decisions.map((decision) => editableTable(decision, editable))));
}
