// What the rows of a standard share: their fields, their grounds, and the form that opens in one.
"use strict";

const rowEditors = new Map(); // by row; a form outlives the drawing of its table

function typedField(label, value, { tag = "input", ...attributes } = {}) {
  const input = el(tag, { spellcheck: "false", ...attributes });
  input.value = value;
  return { input, label: el("label", { class: "typed" }, label, input) };
}

function groundsFields(entry) {
  const because = typedField("Reason for the change", entry.because ?? ""), clause = typedField("Clause", entry.clause ?? "");
  return { because, clause, labels: [because.label, clause.label], read: () => ({ because: because.input.value, clause: clause.input.value }) };
}

const refusalNotice = (reason) => el("p", { class: "notice bad", role: "alert" }, `Not applied: ${reason}`);
const rowButton = (label, onclick) => el("button", { type: "button", onclick }, label);
const findingsPlace = (...names) => el("div", { "data-findings": names.join("/") });

function groundsLine(entry) {
  const { because, clause } = entry.change ? entry : entry.standing;
  const reason = because || (entry.change ? "No reason is given." : "");
  return el("span", { class: "small" }, reason, clause && ` [${clause}]`, entry.change && el("span", { class: "tag" }, entry.change));
}

// `actions` maps each button's label to a function that gives its change. Enter does the first.
function openRowEditor(key, fields, actions, focused) {
  const refusal = el("div");
  const close = () => {
    rowEditors.delete(key);
    drawStandardRows();
    $("standard-sheet").querySelector(`[data-opens="${CSS.escape(key)}"]`)?.focus();
  };
  const apply = async (change) => {
    const refused = await changeVariant(change());
    if (refused) refusal.replaceChildren(refusalNotice(refused));
    else close();
  };
  const onkeydown = (event) => {
    if (event.key === "Escape") close();
    if (event.key === "Enter" && event.target.matches("input, textarea[rows='1']")) {
      event.preventDefault();
      apply(Object.values(actions)[0]);
    }
  };
  const buttons = Object.entries(actions).map(([label, change]) => rowButton(label, () => apply(change)));
  const form = el("div", { class: "row-editor", onkeydown, oninput: () => form.classList.add("unapplied") },
    fields, refusal, el("p", { class: "controls" }, buttons, rowButton("Cancel", close), el("span", {}, "Nothing here counts until it is applied.")));
  rowEditors.set(key, form);
  drawStandardRows();
  (focused ?? form.querySelector("input, textarea")).focus();
}

function cellButton(key, text, editable, onclick) {
  return el("td", {}, el("button", { type: "button", class: "cell", "data-opens": key, disabled: !editable, onclick }, text || "(nothing)"));
}

// One entry of a table: its cells and grounds, or else the form that is open in their place.
function entryRows(key, entry, cells, width) {
  const across = (...content) => el("td", { colspan: width }, ...content);
  if (rowEditors.has(key)) return el("tbody", { "data-row": key }, el("tr", {}, across(rowEditors.get(key), findingsPlace(key))));
  return el("tbody", { "data-row": key, class: entry.change ? `row-${entry.change}` : undefined },
    el("tr", {}, cells), el("tr", { class: "why" }, across(groundsLine(entry), findingsPlace(key))));
}
