// The mouse, the keyboard and the clipboard on the grid.
"use strict";

const typing = { input: null, isOpen: () => typing.input?.isConnected };
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-20, 0], PageDown: [20, 0] };

function moveTo(row, column, extend) {
  const within = (value, least, most) => Math.min(Math.max(value, least), most);
  grid.anchor = extend ? grid.anchor ?? grid.active : null;
  grid.active = { row: within(row, 0, rowCount() - 1), column: within(column, -classCount(), columnCount() - 1) };
  const box = $("grid"), top = grid.active.row * ROW_HEIGHT, room = box.clientHeight - box.querySelector("thead").offsetHeight;
  box.scrollTop = within(box.scrollTop, top + ROW_HEIGHT - room, top);
  drawRows();
  const cell = $("active-cell");
  if (cell) box.scrollLeft = within(box.scrollLeft, cell.offsetLeft + cell.offsetWidth - box.clientWidth, grid.active.column < 0 ? 0 : cell.offsetLeft - grid.pinned);
}

const canEdit = () => !grid.sheet.fixed && grid.active.column >= 0;

// `rows` of texts go in from the active cell.
function write(rows) {
  const cells = rows.flatMap((texts, down) => texts.map((text, across) => {
    const row = grid.active.row + down, column = grid.active.column + across;
    return { row, column, was: cellText(row, column), text };
  })).filter((cell) => cell.text !== cell.was);
  if (cells.length) editCells(grid.sheet, cells);
}

function startTyping(text = cellText(grid.active.row, grid.active.column)) {
  if (!canEdit() || !$("active-cell")) return;
  const input = el("input", { value: text, "aria-label": `Cell ${addressOf(grid.active)}`, autocomplete: "off" });
  const finish = (keep) => {
    input.onblur = typing.input = null;
    if (keep) write([[input.value]]);
    drawRows();
  };
  input.onblur = () => finish(true);
  input.onkeydown = (event) => {
    event.stopPropagation();
    const move = { Enter: [1, 0], Tab: [0, event.shiftKey ? -1 : 1], Escape: [0, 0], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
    if (!move) return;
    event.preventDefault();
    finish(event.key !== "Escape");
    $("grid").focus();
    moveTo(grid.active.row + move[0], grid.active.column + move[1]);
  };
  $("active-cell").replaceChildren(input);
  typing.input = input;
  input.focus();
  input.setSelectionRange(text.length, text.length);
}

function act() {
  const { row, column } = grid.active;
  if (isPointing()) pointAtCells();
  else if (column < 0 && sampleAt(row, 0)) showRow(resultRowAt(row, 0));
  else startTyping();
}

$("grid").onkeydown = (event) => {
  if (event.target !== $("grid") || !grid.sheet) return;
  const { key, shiftKey } = event, { row, column } = grid.active, isCommand = event.ctrlKey || event.metaKey;
  if (key in MOVES) moveTo(row + MOVES[key][0], column + MOVES[key][1], shiftKey);
  else if (key === "Home") moveTo(isCommand ? 0 : row, -Infinity);
  else if (key === "End") moveTo(isCommand ? grid.sheet.cells.length - 1 : row, Infinity);
  else if (key === "Enter" || key === "F2") act();
  else if ((key === "Delete" || key === "Backspace") && canEdit()) write([[""]]);
  else if (key === "z" && isCommand) undo();
  else if (key.length === 1 && !isCommand) startTyping(key);
  else return;
  event.preventDefault();
};

// Drawing replaces the cell under the mouse, so presses are followed here and not as clicks.
let press = null;
$("grid").onmousedown = (event) => {
  const place = event.target.closest("td")?.place;
  if (!place || event.target === typing.input || event.button) return;
  event.preventDefault();
  press = { wasActive: place.row === grid.active.row && place.column === grid.active.column };
  $("grid").focus();
  moveTo(place.row, place.column, event.shiftKey);
};
$("grid").onmousemove = (event) => {
  const place = press && event.target.closest("td")?.place;
  if (place && (place.row !== grid.active.row || place.column !== grid.active.column)) moveTo(place.row, place.column, true);
};
addEventListener("mouseup", () => {
  if (press && (isPointing() || (!grid.anchor && (press.wasActive || grid.active.column < 0)))) act();
  press = null;
});

// As spreadsheets copy them: tabs between cells, and quotes round a cell of several lines.
function pastedCells(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

// In the grid, cells go in at the active one. Anywhere else, they are a new table with its header.
addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (currentTask() !== "classify" || !text.trim() || event.target.matches?.("input:not([type=checkbox], [type=file]), textarea")) return;
  event.preventDefault();
  if (document.activeElement !== $("grid") || !grid.sheet) addPasted(text);
  else if (canEdit()) write(pastedCells(text));
});
