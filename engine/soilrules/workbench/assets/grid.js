// Draws a sheet beside its classes. Only the rows in view are in the page.
"use strict";

const ROW_HEIGHT = 26, SPARE_ROWS = 12, SPARE_COLUMNS = 1, BEYOND_VIEW = 10;
const grid = {
  answer: { sheets: [] }, // the server's last
  sheet: null,
  edits: new Map(),
  active: { row: 0, column: 0 }, // the columns of classes count back from -1
  anchor: null, // the other end of a chosen range
  drawn: null, // the top row, when the rows were last drawn
  pinned: 0, // the width of the columns that stay in view
};

const letters = (column) => (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
const addressOf = ({ row, column }) => letters(column) + (row + 1);
const sheetName = (sheet) => [sheet.file, sheet.sheet].filter(Boolean).join(": ");
const cellText = (row, column) => grid.edits.get(`${row} ${column}`)?.text ?? grid.sheet.cells[row]?.[column] ?? "";
const classCount = () => (grid.sheet.samples && !grid.sheet.across ? grid.answer.sets.length : 0);
const rowCount = () => grid.sheet.cells.length + (grid.sheet.fixed || grid.sheet.height > grid.sheet.cells.length ? 0 : SPARE_ROWS);
const columnCount = () => (grid.sheet.cells[0]?.length ?? 0) + (grid.sheet.fixed ? 0 : SPARE_COLUMNS);
const meaningAt = (row, column) => grid.sheet.columns[grid.sheet.across ? row : column];
const resultRowAt = (row, column) => grid.sheet.samples?.[grid.sheet.across ? column : row];
const sampleAt = (row, column) => grid.answer.samples?.[resultRowAt(row, column)];

// Where no row of a sheet is a sample, the classes get a sheet of their own.
function classesSheet(answer) {
  const cells = [["Sample"], ...answer.samples.map((sample) => [sample.name])];
  const samples = Object.fromEntries(answer.samples.map((_, row) => [row + 1, row]));
  return { file: "All samples", sheet: "", cells, height: cells.length, header_row: 0, columns: {}, samples, fixed: true };
}

function showSheets(answer) {
  const before = grid.sheet && sheetName(grid.sheet), known = grid.answer.sheets.map(sheetName);
  const isWhole = answer.sheets.length === 1 && answer.sheets[0].of_samples && !answer.sheets[0].across;
  if (answer.samples && !isWhole) answer.sheets.push(classesSheet(answer));
  grid.answer = answer;
  const added = answer.sheets.find((sheet) => sheet.file !== "All samples" && !known.includes(sheetName(sheet)));
  $("sheet").replaceChildren(...answer.sheets.map((sheet) => el("option", {}, sheetName(sheet))));
  $("sheet").hidden = answer.sheets.length < 2;
  showSheet(added ?? answer.sheets.find((sheet) => sheetName(sheet) === before) ?? answer.sheets[0]);
}

function showSheet(sheet) {
  if (!sheet || !grid.sheet || sheetName(sheet) !== sheetName(grid.sheet)) {
    Object.assign(grid, { active: { row: sheet?.lines?.[0] ?? (sheet?.file === TYPED ? 1 : 0), column: 0 }, anchor: null });
    $("grid").scrollTo(0, 0);
  }
  grid.sheet = sheet;
  $("grid").firstChild.hidden = !sheet;
  if (!sheet) return;
  $("sheet").selectedIndex = grid.answer.sheets.indexOf(sheet);
  drawHead();
  drawRows();
}

function columnWidth(column) {
  const longest = Math.max(...grid.sheet.cells.slice(0, 60).map((cells) => (cells[column] ?? "").length));
  return Math.min(Math.max(longest * 7 + 16, grid.sheet.columns[column] ? 96 : 64), 190);
}

function drawHead() {
  const focused = document.activeElement.ariaLabel, sets = grid.answer.sets?.slice(0, classCount()) ?? [];
  const columns = [...Array(columnCount()).keys()];
  const widths = [grid.sheet.across ? 190 : 44, ...sets.map(() => (innerWidth < 760 ? 76 : 112)), ...columns.map(columnWidth), 320];
  $("grid").classList.toggle("classed", sets.length > 0);
  grid.pinned = widths[0] + (sets.length ? widths[1] : 0);
  $("grid").firstChild.style.width = `${widths.reduce((a, b) => a + b)}px`;
  $("grid").querySelector("colgroup").replaceChildren(...widths.map((width) => el("col", { style: `width: ${width}px` })));
  const head = (column) => {
    const meaning = !grid.sheet.across && grid.sheet.columns[column];
    return el("th", { title: meaning?.header }, meaning ? [`${letters(column)} · ${meaning.header}`, meaningMenus(meaning)] : letters(column));
  };
  $("grid").querySelector("thead").replaceChildren(el("tr", {},
    el("th"), sets.map((id) => el("th", {}, id)), columns.map(head), el("th", {}, sets.length > 0 && "Notes")));
  [...$("grid").querySelectorAll("select")].find((menu) => menu.ariaLabel === focused)?.focus({ preventScroll: true });
}

function isChosen(row, column) {
  const between = (value, a, b) => Math.min(a, b) <= value && value <= Math.max(a, b);
  return grid.anchor && between(row, grid.anchor.row, grid.active.row) && between(column, grid.anchor.column, grid.active.column);
}

function cellAt(row, column, styles, text) {
  const isActive = row === grid.active.row && column === grid.active.column;
  const cell = el("td", {
    class: [...styles, isActive && "active", isChosen(row, column) && "chosen"].filter(Boolean).join(" "),
    id: isActive && "active-cell", role: "gridcell", title: text.length > 12 && text,
    "data-at": column >= 0 ? addressOf({ row, column }) : `class${row + 1}`,
  }, text.replace(/\n/g, " "));
  cell.place = { row, column };
  return cell;
}

function drawRow(row, mapped) {
  const { across, header_row: header } = grid.sheet, sample = !across && sampleAt(row, 0), count = classCount();
  const classes = Array.from({ length: count }, (_, k) =>
    cellAt(row, k - count, ["result", sample && "class", sample?.statuses[k]], sample?.classes[k] ?? ""));
  const values = Array.from({ length: columnCount() }, (_, column) => {
    const meaning = meaningAt(row, column), text = cellText(row, column), mark = text && sampleAt(row, column)?.marks[meaning?.name];
    const cell = cellAt(row, column, [
      (across ? column : row) === header && "header", meaning && !meaning.input && "unread", mark,
      grid.sheet.file !== TYPED && grid.edits.has(`${row} ${column}`) && "edited", mapped(row, column) && "mapped",
    ], text);
    if (mark === "error") cell.ariaInvalid = "true";
    return cell;
  });
  const meaning = across && grid.sheet.columns[row];
  return el("tr", { "aria-rowindex": row + 2 }, el("th", { scope: "row" }, meaning ? meaningMenus(meaning)[0] : row + 1),
    classes, values, el("td", { class: "result flags", title: sample?.remark }, sample?.remark));
}

function drawRows() {
  if (!grid.sheet || typing.isOpen()) return;
  const { file, sheet } = grid.sheet, own = lab.edits.filter((edit) => edit.file === file && edit.sheet === sheet);
  grid.edits = new Map(own.map((edit) => [`${edit.row} ${edit.column}`, edit]));
  const box = $("grid"), top = Math.floor(box.scrollTop / ROW_HEIGHT), mapped = formCells();
  const first = Math.max(top - BEYOND_VIEW, 0), last = Math.min(top + Math.ceil(innerHeight / ROW_HEIGHT) + BEYOND_VIEW, rowCount());
  const gap = (rows) => rows > 0 && el("tr", { "aria-hidden": "true", style: `height: ${rows * ROW_HEIGHT}px` });
  const rows = Array.from({ length: last - first }, (_, k) => drawRow(first + k, mapped));
  box.querySelector("tbody").replaceChildren(...[gap(first), ...rows, gap(rowCount() - last)].filter(Boolean));
  box.ariaRowCount = rowCount() + 1;
  box.setAttribute("aria-activedescendant", "active-cell");
  grid.drawn = top;
  showCellNote();
}

function showCellNote() {
  const { row, column } = grid.active, sample = sampleAt(row, Math.max(column, 0)), edit = grid.edits.get(`${row} ${column}`);
  const hint = grid.sheet.fixed ? "Click a class for its reasons. These cells cannot be edited."
    : "Click a class for its reasons. Type in a cell to change it.";
  const was = edit && grid.sheet.file !== TYPED ? `Edited: the file has '${edit.was}'. ` : "";
  $("cell-note").replaceChildren(was, el("span", { class: "result" }, sample?.remark ? `${sample.name}: ${sample.remark}` : el("span", { class: "small" }, hint)));
}

$("grid").onscroll = () => Math.abs($("grid").scrollTop / ROW_HEIGHT - grid.drawn) > BEYOND_VIEW / 2 && drawRows();
$("sheet").onchange = () => showSheet(grid.answer.sheets[$("sheet").selectedIndex]);
