// A standard's parameters, which apply as they are typed, and its computed values.
"use strict";

const parameterRows = new Map();

function parameterRow(name) {
  const value = el("input", { name, inputmode: "decimal" }), title = el("span"), refusal = el("div");
  const grounds = groundsFields({}), why = el("div", {}, grounds.labels);
  const element = el("div", { class: "parameter" }, el("label", {}, title, value), why, refusal);
  const typed = () => ({ name, value: value.value, ...grounds.read() });
  async function send() {
    if (!element.isConnected || !element.classList.contains("pending")) return;
    const parameter = typed(), refused = await changeVariant({ parameter });
    if (JSON.stringify(parameter) !== JSON.stringify(typed())) return;
    refusal.replaceChildren(refused ? refusalNotice(refused) : "");
    element.classList.toggle("unapplied", !!refused);
    element.classList.remove("pending");
    showStandards();
  }
  const sendSoon = afterPause(send, 400);
  element.oninput = () => {
    element.classList.add("unapplied", "pending");
    showStandards();
    sendSoon();
  };

  function show(parameter, editable) {
    const was = parameter.was && parameter.was !== parameter.value && `was ${parameter.was}`;
    title.replaceChildren(parameter.label || name,
      el("span", { class: "small" }, ` ${[parameter.unit, parameter.standing.clause, was].filter(Boolean).join(" · ")}`));
    element.classList.toggle("row-changed", !!parameter.change);
    why.hidden = !parameter.change;
    value.disabled = !editable;
    if (element.classList.contains("unapplied")) return;
    const shown = [[value, parameter.value], [grounds.because.input, parameter.because], [grounds.clause.input, parameter.clause]];
    for (const [input, text] of shown) if (input !== document.activeElement) input.value = text;
  }
  return { element, show, send };
}

// The rows are kept while they can be, so that typing in one is never interrupted.
function drawParameters(parameters, editable) {
  const names = parameters.map((parameter) => parameter.name);
  if (names.join() !== [...parameterRows.keys()].join()) {
    parameterRows.clear();
    for (const name of names) parameterRows.set(name, parameterRow(name));
    $("parameters").replaceChildren(...[...parameterRows.values()].map((row) => row.element));
  }
  for (const parameter of parameters) parameterRows.get(parameter.name).show(parameter, editable);
  $("parameter-part").hidden = !parameters.length;
}

function editFact(key, fact) {
  const formula = typedField(`Formula of ${fact.name}`, fact.formula), grounds = groundsFields(fact);
  openRowEditor(key, [formula.label, grounds.labels],
    { Apply: () => ({ fact: { name: fact.name, formula: formula.input.value, ...grounds.read() } }) });
}

function drawFacts(facts, editable) {
  $("fact-part").hidden = !facts.length;
  $("facts").replaceChildren(el("table", { class: "decisions" }, facts.map((fact) => {
    const key = `fact/${fact.name}`, name = el("td", {}, fact.name, el("span", { class: "small" }, ` ${fact.label}`));
    return entryRows(key, fact, [name, cellButton(key, fact.formula, editable, () => editFact(key, fact))], 2);
  })));
}
