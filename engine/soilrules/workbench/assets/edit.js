// Edit a standard. The YAML is the variant; the form only edits its lines.
"use strict";

const edit = { drafts: new Map(), id: "variant", asked: null, files: null };
const base = () => CHOICES.sets.find((set) => set.id === $("base").value);

const currentVariant = () => ({ text: $("yaml").value, name: edit.id, base: base().id });

function setParameter({ name, value }, typed) {
  const line = new RegExp(`^( +)(?:# )?(${name}: *\\{ *value: *)[^,}\\n]*`, "m"), text = $("yaml").value;
  const unchanged = typed.trim() === "" || Number(typed) === value, written = unchanged ? value : typed.replace(/[,{}]/g, ".");
  const added = `parameters:\n  ${name}: {value: ${written}}`;
  if (line.test(text)) $("yaml").value = text.replace(line, (_, indent, start) => `${indent}${unchanged ? "# " : ""}${start}${written}`);
  else if (/^parameters: *$/m.test(text)) $("yaml").value = text.replace(/^parameters: *$/m, () => added);
  else $("yaml").value = `${text.trimEnd()}\n${added}\n`;
  edited();
}

function start() {
  $("yaml").value = edit.drafts.get(base().id) ?? base().start;
  $("parameters").replaceChildren(...base().parameters.map((parameter) => el("label", {},
    el("span", {}, parameter.name.replaceAll("_", " "), el("span", { class: "small" }, ` ${[parameter.unit, parameter.clause].filter(Boolean).join(" · ")}`)),
    el("input", { name: parameter.name, value: parameter.value, inputmode: "decimal", oninput: (event) => setParameter(parameter, event.target.value) }))));
  if (!base().parameters.length) $("parameters").append(el("p", {}, "This set has no parameters. Edit its rules in the YAML."));
}

function showParameters(values) {
  for (const { name, value } of base().parameters) {
    const input = $("parameters").querySelector(`[name=${name}]`);
    if (input !== document.activeElement) input.value = values[name] ?? "";
    input.parentElement.classList.toggle("changed", values[name] !== value);
  }
}

// A message that names a line of the variant gets that line, and a way to go to it.
function atLine(message) {
  const lines = $("yaml").value.split("\n"), number = Number(/variant\.yaml:(\d+)/.exec(message)?.[1]);
  if (!(number <= lines.length)) return [];
  const go = () => {
    const from = lines.slice(0, number - 1).join("\n").length + (number > 1);
    $("yaml").focus();
    $("yaml").setSelectionRange(from, from + lines[number - 1].length);
    $("yaml").scrollTop = ((number - 4) / lines.length) * $("yaml").scrollHeight;
  };
  return [el("p", {}, el("button", { type: "button", class: "link", onclick: go }, `Line ${number}`), " ", el("code", {}, lines[number - 1]))];
}

function heardOfVariant(event) {
  if (event.error) $("edit-status").append(...atLine(event.error));
  if (event.edits) {
    edit.id = event.id;
    showParameters(event.parameters);
    $("edits").replaceChildren(...list("Edits", event.edits));
  }
  if (event.verdict) {
    $("proof").replaceChildren(
      el("p", { class: `notice ${event.passed ? "good" : "bad"}` }, event.verdict),
      ...event.findings.flatMap((text) => [el("p", {}, text), ...atLine(text)]),
      ...event.notes.map((text) => el("p", { class: "small" }, text)));
  }
  if (event.samples) {
    $("changed").replaceChildren(el("h3", {}, `${event.changed} of the ${event.total} loaded samples change`),
      el("div", { class: "scroll" }, event.changed > 0 && el("table", {}, table(["Sample", "From", "To", "By"], event.samples))),
      event.changed > event.samples.length ? `The first ${event.samples.length} are shown.` : "");
  }
  if (event.changes) $("changes").replaceChildren(el("h3", {}, event.changes[0]), el("ul", {}, event.changes.slice(1).map((text) => el("li", {}, text))));
}

tasks.edit = () => {
  const request = { ...labRequest(), systems: [base().id], variant: $("yaml").value };
  const asked = JSON.stringify({ ...request, files: null });
  if (asked === edit.asked && lab.files === edit.files) return;
  Object.assign(edit, { asked, files: lab.files });
  ["proof", "edits", "changed", "changes"].forEach((id) => $(id).replaceChildren());
  if (!lab.files.length) $("changed").append(el("p", { class: "small" }, "Load a file under “Classify a file” to see which of its samples change."));
  ask("edit", "check", request, heardOfVariant);
};

const checkSoon = afterPause(tasks.edit, 500);
function edited() {
  edit.drafts.set(base().id, $("yaml").value);
  variantChanged();
  checkSoon();
}

$("yaml").oninput = edited;
$("base").onchange = () => { start(); tasks.edit(); };
$("save-variant").onclick = () => download(`${edit.id}.yaml`, $("yaml").value);
$("base").value = CHOICES.defaults[0];
start();
