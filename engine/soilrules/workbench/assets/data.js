// The data that the user has given: files, edits to their cells, and how they are read.
"use strict";

const TYPED = "typed.tsv";
const TEMPLATE = ["Sample", "Location", "Depth (m)", "Description", "Water content (%)", "LL", "PL",
  "Passing 4.75 mm", "Passing 2 mm", "Passing 0.425 mm", "Passing 0.075 mm", "D10 (mm)", "D30 (mm)", "D60 (mm)"];

// Its values are replaced and never altered, so a copy of it is a step to go back to.
const lab = { files: [], edits: [], mapping: {}, layout: null };
const undoable = [];

function change(values) {
  undoable.push({ ...lab });
  Object.assign(lab, values);
  tasks.classify();
}

function undo() {
  if (!undoable.length) return;
  Object.assign(lab, undoable.pop());
  tasks.classify();
}

// A file of the same name replaces the old one, whose edits were of other cells.
function addFiles(added) {
  const names = added.map((file) => file.name);
  const replaced = lab.files.map((file) => added.find((other) => other.name === file.name) ?? file);
  change({
    files: [...new Set([...replaced, ...added])],
    edits: lab.edits.filter((edit) => !names.includes(edit.file)),
  });
}

function removeFile(name) {
  change({ files: lab.files.filter((file) => file.name !== name), edits: lab.edits.filter((edit) => edit.file !== name) });
}

function addPasted(text) {
  let number = 1;
  while (lab.files.some((file) => file.name === `pasted-${number}.tsv`)) number += 1;
  addFiles([{ name: `pasted-${number}.tsv`, data: base64Of(text) }]);
}

// `cells` are {row, column, was, text}. An edit keeps what the file itself holds.
function editCells({ file, sheet }, cells) {
  const key = (edit) => JSON.stringify([edit.file, edit.sheet, edit.row, edit.column]);
  const edits = new Map(lab.edits.map((edit) => [key(edit), edit]));
  for (const cell of cells) {
    const edit = { file, sheet, ...cell };
    edit.was = edits.get(key(edit))?.was ?? edit.was;
    edits.set(key(edit), edit);
  }
  change({ edits: [...edits.values()].filter((edit) => edit.text !== edit.was) });
}

// A typed grid has no original, so what is typed is its file and not a list of edits.
function typedFile() {
  const rows = [[...TEMPLATE]], edits = lab.edits.filter((edit) => edit.file === TYPED);
  for (const { row, column, text } of edits) (rows[row] ??= [])[column] = text;
  const width = Math.max(...rows.flatMap((row) => row.length));
  const quoted = (text = "") => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = Array.from(rows, (row = []) => Array.from({ length: width }, (_, k) => quoted(row[k])).join("\t"));
  return { name: TYPED, data: base64Of(`${lines.join("\n")}\n`) };
}

const option = (name) => $("options").elements[name];

function labRequest() {
  const reading = {
    mapping: lab.mapping,
    edits: lab.edits.filter((edit) => edit.file !== TYPED),
    sheet: option("sheet").value.split(",").map((name) => name.trim()).filter(Boolean),
    join: option("join").checked,
  };
  for (const name of ["scale", "retained", "encoding"]) reading[name] = option(name).value.trim() || null;
  const files = lab.files.map((file) => (file.name === TYPED ? typedFile() : file));
  const within = option("pair_within").value;
  return { files, reading, layout: lab.layout, pair_within: within === "" ? null : Number(within) };
}

addEventListener("beforeunload", (event) => lab.edits.length && event.preventDefault());
