// The standards page: what it shows, and the controls that name, keep and open a variant.
"use strict";

const standards = { other: null, drawn: null, charts: "" }; // `other` is a standard that is only looked at
const hasUnappliedWork = () => !!$("edit-task").querySelector(".unapplied");
const mayDiscardWork = () => !(isUnsaved() || hasUnappliedWork()) || confirm("Your variant has changes that were not downloaded. Discard them?");

const rowsOf = (sheet) => sheet && JSON.stringify([sheet.facts, sheet.tables, sheet.envelopes]);

function drawStandardRows() {
  const sheet = standards.drawn, editable = !standards.other, focused = document.activeElement;
  drawFacts(sheet.facts, editable);
  drawDecisionTables(sheet.tables, editable);
  drawEnvelopes(sheet.envelopes, editable);
  placeFindings();
  if (focused !== document.activeElement) focused.focus({ preventScroll: true });
}

function drawStandardCharts(charts) {
  if ($("edit-task").hidden || standards.charts === JSON.stringify(charts)) return;
  standards.charts = JSON.stringify(charts);
  clear($("standard-charts"));
  for (const figure of charts) drawChart($("standard-charts"), figure);
}

function closeForms() {
  rowEditors.clear();
  parameterRows.clear();
  $("parameters").replaceChildren();
  $("variant-notice").replaceChildren();
  standards.drawn = null;
}

// A message that names a line of the variant gets that line, and a way to go to it.
function atLine(message) {
  const lines = $("yaml").value.split("\n"), number = Number(/variant\.yaml:(\d+)/.exec(message)?.[1]);
  if (!(number <= lines.length)) return "";
  const go = () => {
    const from = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    $("yaml").focus();
    $("yaml").setSelectionRange(from, from + lines[number - 1].length);
  };
  return el("p", {}, el("button", { type: "button", class: "link", onclick: go }, `Line ${number}`), " ", el("code", {}, lines[number - 1]));
}

function showVariantControls() {
  if ($("yaml").value !== variant.text) $("yaml").value = variant.text;
  if (document.activeElement !== $("variant-name")) $("variant-name").value = variant.sheet.title;
  $("variant-state").textContent = isUnsaved() ? "Not downloaded since its last change." : "The standard itself is never altered.";
  $("undo-change").disabled = !variant.history.length;
  $("sheet-outdated").hidden = !variant.fault || !!standards.other;
  $("yaml-fault").replaceChildren(...(variant.fault ? [el("p", { class: "notice bad", role: "alert" }, variant.fault), atLine(variant.fault)] : []));
}

function showStandards() {
  const sheet = standards.other ?? variant.sheet, outdated = !standards.other && !isRead();
  if (!sheet) return;
  $("base").value = sheet.base;
  $("looking").hidden = !standards.other;
  $("looking-words").textContent = `You are looking at this standard as it is shipped. Your variant “${variant.sheet.title}”, of ${standardTitle(variant.base)}, is kept as it was.`;
  for (const id of ["variant-controls", "yaml-part", "amendment-report", "variant-bar"]) $(id).hidden = !!standards.other;
  showVariantControls();
  $("standard-sheet").inert = outdated;
  $("standard-sheet").classList.toggle("outdated", outdated);

  if (standards.other) forgetCheck("");
  else if (outdated) forgetCheck(variant.fault ? "The YAML has a mistake." : "Not checked yet.");
  else if ($("parameters").querySelector(".pending")) forgetCheck("Not checked yet.");
  else if ($("parameters").querySelector(".unapplied")) forgetCheck("A parameter is not applied. Mend it.");
  else checkVariant();

  if (sheet !== standards.drawn) {
    // Drawing rows that have not changed would lose a click that is under way.
    const rowsDiffer = rowsOf(sheet) !== rowsOf(standards.drawn);
    standards.drawn = sheet;
    drawParameters(sheet.parameters, !standards.other);
    if (rowsDiffer) drawStandardRows();
  }
  drawStandardCharts(sheet.charts);
}

function lookAt(other) {
  standards.other = other;
  closeForms();
  showStandards();
}

async function chooseStandard(base) {
  if (hasUnappliedWork() && !confirm("What you typed is not applied yet. Discard it?")) return showStandards();
  if (!variant.touched) {
    closeForms();
    return startVariant(base);
  }
  if (base === variant.base) return lookAt(null);
  const { sheet } = await inTurn(() => askStandard({ base }));
  lookAt(sheet ?? null);
}

async function openVariant(file) {
  const text = (await file.text()).replaceAll("\r\n", "\n");
  Object.assign(variant, { saved: text, history: [variant.text] });
  standards.other = null;
  closeForms();
  setVariantText(text);
  readVariant();
}

tasks.edit = () => (variant.sheet ? showStandards() : startVariant(variant.base));

const readVariantSoon = afterPause(readVariant, 400);
$("yaml").oninput = () => {
  if (isRead()) {
    variant.history.push(variant.text);
    closeForms();
  }
  setVariantText($("yaml").value);
  readVariantSoon();
};
$("undo-change").onclick = () => inTurn(() => {
  if (!variant.history.length) return;
  closeForms();
  setVariantText(variant.history.pop());
  readVariant();
});
$("variant-name").onchange = async () => {
  const refused = await changeVariant({ title: $("variant-name").value });
  $("variant-notice").replaceChildren(refused ? refusalNotice(refused) : "");
};
$("save-variant").onclick = async () => {
  await Promise.all([...parameterRows.values()].map((row) => row.send()));
  await inTurn(() => {
    download(`${variant.name}.yaml`, variant.text);
    variant.saved = variant.text;
    showVariantControls();
  });
};
$("open-variant").onclick = () => $("variant-file").click();
$("variant-file").onchange = async ({ target }) => {
  if (target.files.length && mayDiscardWork()) await openVariant(target.files[0]);
  target.value = ""; // so that the same file can be chosen again
};
$("base").onchange = () => chooseStandard($("base").value);
$("back-to-variant").onclick = () => lookAt(null);
$("start-variant").onclick = () => {
  if (!mayDiscardWork()) return;
  const { base } = standards.other;
  standards.other = null;
  closeForms();
  startVariant(base);
};
addEventListener("beforeunload", (event) => { if (isUnsaved() || hasUnappliedWork()) event.preventDefault(); });
