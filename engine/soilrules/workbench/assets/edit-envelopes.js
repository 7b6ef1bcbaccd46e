// Grading envelopes, and the form in which one is typed.
"use strict";

const SIEVE_HEADS = ["Sieve (mm)", "Least passing (%)", "Most passing (%)"];

function sieveFields(sieves) {
  const body = el("tbody");
  const addRow = (cells = ["", "", ""]) => body.append(el("tr", {}, cells.map((value, column) =>
    el("td", {}, el("input", { value, inputmode: "decimal", "aria-label": `${SIEVE_HEADS[column]}, row ${body.rows.length + 1}` })))));
  const cellsOf = (row) => [...row.querySelectorAll("input")].map((input) => input.value);
  sieves.forEach((sieve) => addRow(sieve));
  do addRow(); while (body.rows.length < 3);
  body.oninput = () => { if (cellsOf(body.lastChild).some(Boolean)) addRow(); };
  return {
    element: el("table", { class: "decisions sieve-rows" }, el("thead", {}, el("tr", {}, SIEVE_HEADS.map((head) => el("th", {}, head)))), body),
    read: () => [...body.rows].map(cellsOf),
  };
}

function editEnvelope(key, envelope) {
  const title = typedField("Title of the envelope", envelope.title), sieves = sieveFields(envelope.sieves), grounds = groundsFields(envelope);
  const require = typedField("Further conditions, one on each line", envelope.require.join("\n"), { tag: "textarea", placeholder: "such as pi <= 6" });
  const read = () => ({ name: envelope.name, title: title.input.value, sieves: sieves.read(), require: require.input.value.split("\n"), ...grounds.read() });
  const actions = { Apply: () => ({ envelope: read() }) };
  if (envelope.change === "added") actions["Remove the envelope"] = () => ({ envelope: { name: envelope.name, remove: true } });
  openRowEditor(key, [title.label, sieves.element, require.label, grounds.labels], actions);
}

function shownEnvelope(envelope, editable) {
  const key = `envelope/${envelope.name}`;
  const change = el("button", { type: "button", "data-opens": key, onclick: () => editEnvelope(key, envelope) }, "Change the envelope");
  return el("div", { "data-row": key }, el("h3", {}, envelope.title),
    rowEditors.get(key) ?? [
      el("table", { class: "decisions" }, table(SIEVE_HEADS, envelope.sieves)),
      envelope.require.map((condition) => el("p", {}, `Also: ${condition}`)),
      el("p", {}, groundsLine(envelope)), editable && el("p", {}, change)],
    findingsPlace(key));
}

function drawEnvelopes(envelopes, editable) {
  const key = "new-envelope", blank = { name: "", title: "", sieves: [], require: [] };
  const add = el("button", { type: "button", "data-opens": key, onclick: () => editEnvelope(key, blank) }, "Add a grading envelope");
  $("envelopes").hidden = !editable && !envelopes.length;
  $("envelopes").replaceChildren(el("div", {}, el("h2", {}, "Grading envelopes"),
    envelopes.map((envelope) => shownEnvelope(envelope, editable)),
    editable && (rowEditors.get(key) ?? el("p", {}, add))));
}
