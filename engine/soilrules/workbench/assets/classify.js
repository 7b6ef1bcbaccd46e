// Keeps the classes in step with the data. Until they are, they are marked as out of date.
"use strict";

const bench = { asked: null, panel: null, row: null };

const classifyRequest = () => ({ ...labRequest(), ...chosenSets(), margins: option("margins").checked, against: chosenLabels() });

function showPanel(name) {
  bench.panel = name;
  $("panel").hidden = !name;
  for (const part of $("panel").querySelectorAll(":scope > [data-name]")) part.hidden = part.dataset.name !== name;
  for (const button of document.querySelectorAll("[data-panel]")) button.ariaExpanded = button.dataset.panel === name;
}

function showRow(row) {
  bench.row = row;
  showPanel("sample");
  clear($("row-view"));
  $("row-name").textContent = grid.answer.samples?.[row]?.name ?? "";
  ask("row", "grid", { ...classifyRequest(), row }, (event) => event.view && showSample($("row-view"), event.view, event.shared));
}

function showFiles() {
  $("file-list").replaceChildren(...lab.files.map(({ name }) => el("li", {}, `${name} `,
    el("button", { type: "button", class: "link", onclick: () => removeFile(name), "aria-label": `Remove ${name}` }, "Remove"))));
  const edits = lab.edits.filter((edit) => edit.file !== TYPED).map((edit) => `${sheetName(edit)}, ${addressOf(edit)}: '${edit.was}' → '${edit.text}'`);
  $("edit-list").replaceChildren(...list("Edits, which reports list and the run record keeps", edits));
}

const isInvalid = (sample) => sample?.statuses.includes("invalid");

function goToInvalid() {
  const linesOf = (sheet) => Object.keys(sheet.samples ?? {}).map(Number).filter((line) => isInvalid(grid.answer.samples[sheet.samples[line]]));
  const sheet = [grid.sheet, ...grid.answer.sheets].find((each) => !each.across && linesOf(each).length);
  if (!sheet) return;
  showSheet(sheet);
  const row = linesOf(sheet).find((line) => line > grid.active.row) ?? linesOf(sheet)[0];
  const marked = Object.entries(sheet.columns).find(([column, { name }]) => sampleAt(row, 0).marks[name] === "error" && cellText(row, column));
  $("grid").focus();
  moveTo(row, Number(marked?.[0] ?? 0));
}

function showTally(answer) {
  const counts = Object.entries(answer.tally ?? {}).filter(([, count]) => count).map(([status, count]) => `${count.toLocaleString("en")} ${status}`);
  const cut = answer.sheets.some((sheet) => sheet.height > sheet.cells.length) && "The grid shows only the first rows. The downloads have them all.";
  $("tally").replaceChildren(
    el("p", { class: "result" }, counts.length > 0 && `Under ${answer.sets[0]}: ${counts.join(", ")}. `,
      answer.samples?.some(isInvalid) && el("button", { type: "button", class: "link", onclick: goToInvalid }, "Go to the next invalid sample"),
      " ", answer.sheets.at(-1)?.file === "All samples" && el("button", { type: "button", class: "link", onclick: () => showSheet(answer.sheets.at(-1)) }, "See every sample's class")),
    ...[...(answer.advice ?? []), cut].filter(Boolean).map((text) => el("p", { class: "flags result" }, text)));
  $("summary").replaceChildren(...(answer.summary ?? []).map((line) => el("p", {}, line)), ...list("How the data were read", answer.notes ?? []));
}

function heardOfData(answer) {
  answer.sheets ??= [];
  if (answer.mapping) lab.mapping = answer.mapping;
  bench.asked = JSON.stringify(classifyRequest());
  $("bench").classList.remove("stale");
  showSheets(answer);
  showTally(answer);
  showLayout(answer);
  showLabelMenus();
  for (const button of document.querySelectorAll("[data-download]")) button.disabled = !answer.samples;
  if (bench.panel === "sample") (answer.samples?.[bench.row] ? showRow(bench.row) : showPanel(null));
}

function markOutOfDate() {
  $("bench").classList.add("stale");
  $("tally").replaceChildren(el("p", {}, "Out of date: the faded classes are of the data and rules as they were."));
  for (const task of ["row", "download"]) {
    running[task]?.abort();
    $(`${task}-status`).replaceChildren();
  }
  for (const button of document.querySelectorAll("[data-download], #save-layout")) button.disabled = true;
}

tasks.classify = () => {
  const hasData = lab.files.length > 0;
  $("welcome").hidden = hasData;
  $("bench").hidden = !hasData;
  $("undo").disabled = !undoable.length;
  document.body.classList.toggle("working", hasData);
  showStandardsIn(hasData ? "panel-systems" : "welcome-systems");
  const request = classifyRequest(), asked = JSON.stringify(request);
  if (asked === bench.asked) return drawRows();
  bench.asked = asked;
  if (!hasData) {
    running.classify?.abort();
    showPanel(null);
    return showSheets({ sheets: [] });
  }
  markOutOfDate();
  showFiles();
  showForm();
  drawRows();
  ask("classify", "grid", request, heardOfData);
};

receiveFiles("welcome", $("files"), addFiles, { zone: $("welcome") });
receiveFiles("classify", $("more-files"), addFiles, { zone: $("bench") });
$("example").onclick = () => addFiles([{ name: "example.csv", data: base64Of(CHOICES.example) }]);
$("template").onclick = () => download("template.csv", `${TEMPLATE.join(",")}\r\n`);
$("empty-grid").onclick = () => { addFiles([{ name: TYPED }]); $("grid").focus(); };
$("options").onchange = tasks.classify;
$("undo").onclick = undo;
$("close-panel").onclick = () => { showPanel(null); $("grid").focus(); };
for (const button of document.querySelectorAll("[data-panel]")) {
  button.onclick = () => showPanel(bench.panel === button.dataset.panel ? null : button.dataset.panel);
}
