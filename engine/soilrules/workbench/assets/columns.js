// The menus that say what a column holds.
"use strict";

const fieldLabel = (name) => CHOICES.fields.find((field) => field.name === name)?.label || name;

function inputOptions(nothing, chosen) {
  const names = CHOICES.fields.map((field) => field.name);
  if (chosen && !names.includes(chosen)) names.unshift(chosen);
  const choices = names.map((name) => [name, sentence(fieldLabel(name))]).sort((a, b) => a[1].localeCompare(b[1], "en", { numeric: true }));
  return [["", nothing], ...choices].map(([value, text]) => el("option", { value, selected: value === chosen }, text));
}

function meaningMenus({ header, input, unit, holds, doubt }) {
  const meaning = el("select", { "aria-label": `${header} is read as`, class: doubt && "warning", title: holds }, inputOptions("Not read", input));
  const isPercent = () => meaning.value.startsWith("passing_") || CHOICES.fields.find((field) => field.name === meaning.value)?.unit === "%";
  const units = el("select", { "aria-label": `${header} holds` },
    [["", doubt ? "Unit?" : "Unit: auto"], ["percent", "Percentages"], ["fraction", "Fractions (0.35 for 35%)"]].map(([value, text]) => el("option", { value, selected: value === unit }, text)));
  const remap = (stated) => change({ mapping: { ...lab.mapping, [header]: [meaning.value, stated].filter(Boolean).join(":") } });
  meaning.onchange = () => remap();
  units.onchange = () => remap(units.value);
  const note = holds || (!isPercent() && unit);
  return [meaning, isPercent() && (doubt || unit === "fraction" || header in lab.mapping) && units, note && el("span", { class: "small" }, note)];
}

const labelColumns = {}; // by rule set

function showLabelMenus() {
  const headers = [...new Set(grid.answer.sheets.flatMap((sheet) => Object.values(sheet.columns).filter((column) => !column.input).map((column) => column.name)))];
  const sets = grid.answer.sets ?? chosenSets().systems;
  $("against").replaceChildren(...sets.map((id) => el("label", {}, `The laboratory's own ${id} classes`,
    el("select", { onchange: (event) => { labelColumns[id] = event.target.value; } },
      [...new Set(["", ...headers, labelColumns[id] ?? ""])].map((header) => el("option", { value: header, selected: header === labelColumns[id] }, header || "Not checked"))))));
}

function chosenLabels() {
  const ids = [...chosenSets().systems, $("use-variant").checked && currentVariant().name];
  return Object.fromEntries(Object.entries(labelColumns).filter(([id, header]) => header && ids.includes(id)));
}

$("estimate").onclick = () => {
  const sheet = grid.answer.sheets.find((each) => each.of_samples && !each.fixed && !each.across);
  if (!sheet) return complain("classify", "a column can be added only to a table with a row for each sample.");
  showSheet(sheet);
  editCells(sheet, [{ row: sheet.header_row, column: sheet.cells[0].length, was: "", text: "Estimated fines" }]);
  showPanel(null);
  $("grid").focus();
  moveTo(sheet.lines[0] ?? 1, Infinity);
};
