// Classify a file.
"use strict";

const lab = { files: [], mapping: new Map(), asked: null, report: null, record: null };
const bytes = (base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

function labRequest() {
  const field = (name) => $("options").querySelector(`[name=${name}]`);
  const reading = {
    mapping: Object.fromEntries(lab.mapping),
    sheet: field("sheet").value.split(",").map((name) => name.trim()).filter(Boolean),
    join: field("join").checked,
  };
  for (const name of ["scale", "retained", "encoding"]) reading[name] = field(name).value.trim() || null;
  return { files: lab.files, reading };
}

function columnRow({ header, input, read, cells }) {
  const [name, unit] = (lab.mapping.get(header) ?? input).split(":");
  const options = CHOICES.fields.map((field) => [field.name, `${field.label} (${field.name})`]);
  if (name && !options.some(([value]) => value === name)) options.unshift([name, name]);
  const select = (label, choices, chosen) => el("select", { "aria-label": `${header} ${label}` },
    choices.map(([value, text]) => el("option", { value, selected: value === (chosen || "") }, text)));
  const meaning = select("is read as", [["", "Not read: carried along"], ...options], name);
  const units = select("holds", [["", "As its header says"], ["percent", "Percentages"], ["fraction", "Fractions (0.35 for 35%)"]], unit);
  const percent = () => meaning.value.startsWith("passing_") || CHOICES.fields.find((f) => f.name === meaning.value)?.unit === "%";
  units.hidden = !percent();
  meaning.onchange = units.onchange = () => {
    lab.mapping.set(header, [meaning.value, percent() && units.value].filter(Boolean).join(":"));
    tasks.classify();
  };
  return [header, el("span", { class: "small" }, cells.join(" · ")), meaning, [units, el("span", { class: "small" }, read.slice(input.length))]];
}

function showColumns(columns) {
  const focused = document.activeElement.ariaLabel;
  $("columns").hidden = !columns.length;
  $("column-table").replaceChildren(...table(["Column", "First values", "Read as", "Unit"], columns.map(columnRow)));
  [...$("column-table").querySelectorAll("select")].find((select) => select.ariaLabel === focused)?.focus();
}

const classifyRequest = () => ({ ...labRequest(), ...chosenSets(), margins: $("margins").checked });

tasks.classify = () => {
  const request = classifyRequest(), asked = JSON.stringify({ ...request, files: null });
  if (!lab.files.length || asked === lab.asked) return;
  lab.asked = asked;
  $("outcome").hidden = true; // what is shown must never be of other options than those set
  ask("classify", "classify", request, (event) => {
    if (event.columns) showColumns(event.columns);
    if (!event.report) return;
    Object.assign(lab, { report: event.report, record: event.record });
    URL.revokeObjectURL($("report").src);
    $("outcome").hidden = false;
    $("report").src = URL.createObjectURL(new Blob([event.report], { type: "text/html" }));
  });
};

receiveFiles("classify", $("files"), (files) => {
  Object.assign(lab, { files, mapping: new Map(), asked: null });
  tasks.classify();
});
$("options").onchange = tasks.classify;

for (const button of document.querySelectorAll("[data-download]")) {
  button.onclick = () => {
    const ending = button.dataset.download, name = `${lab.files[0].name.replace(/\.[^.]*$/, "")}-classified.${ending}`;
    if (ending === "html") download(name, lab.report);
    else if (ending === "zip") download(name, bytes(lab.record));
    else ask("classify", "classify", { ...classifyRequest(), download: ending }, (event) => event.file && download(name, bytes(event.file)));
  };
}
