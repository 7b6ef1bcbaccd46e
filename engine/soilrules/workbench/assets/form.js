// The layout: opening and saving it, and for a form, pointing at the cell of each input.
"use strict";

let draft = null; // the cells that a form's labels suggest

// A form that is being pointed out is kept as JSON, which is YAML too.
function formLayout() {
  const form = lab.layout?.startsWith("{") ? JSON.parse(lab.layout) : lab.layout && grid.answer.form;
  return structuredClone({ ...form, format: 1, cells: form?.cells ?? {}, readings: form?.readings ?? [] });
}

function setForm(form) {
  form.readings = form.readings.filter((item) => Object.keys(item).length);
  const isEmpty = !Object.keys(form.cells).length && !form.readings.length;
  const sheets = $("form-sheets").value.split(",").map((name) => name.trim()).filter(Boolean);
  change({ layout: isEmpty ? null : JSON.stringify({ ...form, sheets }), mapping: {} });
}

const isPointing = () => $("is-form").checked && $("form-input").value !== "" && grid.active.column >= 0;

function spanOf(at) {
  const ends = [...at.toUpperCase().matchAll(/([A-Z]+)\$?(\d+)/g)].map(([, column, row]) =>
    ({ row: row - 1, column: [...column].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 }));
  const [rows, columns] = ["row", "column"].map((key) => ends.map((end) => end[key]));
  return { top: Math.min(...rows), bottom: Math.max(...rows), left: Math.min(...columns), right: Math.max(...columns) };
}

// Ranges that run side by side are readings of one test.
function runsBeside(a, b) {
  return a.top === a.bottom ? a.left === b.left && a.right === b.right : a.top === b.top && a.bottom === b.bottom;
}

function pointAtCells() {
  const name = $("form-input").value, form = formLayout();
  const { top, bottom, left, right } = spanOf([grid.anchor ?? grid.active, grid.active].map(addressOf).join(":"));
  const at = [...new Set([{ row: top, column: left }, { row: bottom, column: right }].map(addressOf))].join(":");
  if (at.includes(":") || CHOICES.readings.includes(name)) {
    const beside = (item) => Object.values(item).some((entry) => entry.at && runsBeside(spanOf(at), spanOf(entry.at)));
    let item = at.includes(":") ? form.readings.find(beside) : form.readings.at(-1);
    if (!item) form.readings.push(item = {});
    item[name] = { at };
  } else {
    form.cells[name] = { at };
  }
  $("form-input").value = "";
  grid.anchor = null;
  setForm(form);
}

function formCells() {
  const form = formLayout(), entries = [form.cells, ...form.readings].flatMap(Object.values);
  const spans = grid.sheet.fixed ? [] : entries.filter((entry) => entry.at).map((entry) => spanOf(entry.at));
  return (row, column) => spans.some((span) => span.top <= row && row <= span.bottom && span.left <= column && column <= span.right);
}

function showForm() {
  const form = formLayout();
  const rows = [form.cells, ...form.readings].flatMap((item, index) => Object.entries(item).map(([name, entry]) => {
    const remove = () => { delete item[name]; setForm(form); };
    return [sentence(fieldLabel(name)), entry.at ?? entry.value, index ? `Readings ${index}` : "Sample",
      el("button", { type: "button", class: "link", onclick: remove, "aria-label": `Remove ${fieldLabel(name)}` }, "Remove")];
  }));
  $("form-entries").replaceChildren(...(rows.length ? table(["Input", "At", "Of", ""], rows) : []));
  if (rows.length && document.activeElement !== $("form-sheets")) $("form-sheets").value = [form.sheets ?? []].flat().join(", ");
  $("form").hidden = !$("is-form").checked;
}

function showLayout(answer) {
  if (answer.form || answer.draft) $("is-form").checked = true;
  else if (answer.samples) $("is-form").checked = false;
  if (answer.draft) {
    draft = answer.draft;
    $("form-sheets").value ||= [draft.sheets ?? []].flat().join(", ");
    showPanel("layout");
  }
  $("use-draft").hidden = !draft?.cells;
  $("save-layout").disabled = !answer.layout;
  if (document.activeElement !== $("layout-text")) $("layout-text").value = answer.layout ?? lab.layout ?? "";
  showForm();
}

$("form-input").append(...inputOptions("None: clicking edits the cell", ""));
$("is-form").onchange = showForm;
$("form-sheets").onchange = () => lab.layout && setForm(formLayout());
$("use-draft").onclick = () => {
  const { cells, readings, sheets } = draft;
  $("form-sheets").value = [sheets ?? []].flat().join(", ");
  setForm({ format: 1, cells, readings: readings ?? [] });
};
$("layout-text").onchange = () => change({ layout: $("layout-text").value.trim() ? $("layout-text").value.replace(/^\{/, " {") : null, mapping: {} });
$("save-layout").onclick = () => download("layout.yaml", grid.answer.layout);
$("forget-layout").onclick = () => change({ layout: null, mapping: {} });
receiveFiles("classify", $("open-layout"), ([file]) => change({ layout: new TextDecoder().decode(bytes(file.data)).replace(/^\{/, " {"), mapping: {} }));
