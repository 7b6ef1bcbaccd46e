// What the four tasks share: the rule sets, files, and asking the server.
"use strict";

const CHOICES = JSON.parse(document.getElementById("choices").textContent);
const $ = (id) => document.getElementById(id);
const tasks = {}; // by name: what to do when it is shown, or when the rule sets change
const running = {};
const currentTask = () => (Object.hasOwn(tasks, location.hash.slice(1)) ? location.hash.slice(1) : "classify");

function showTask() {
  const task = currentTask();
  for (const name in tasks) $(`${name}-task`).hidden = name !== task;
  for (const link of document.querySelectorAll("header a")) link.ariaCurrent = link.hash === `#${task}` ? "page" : null;
  $("systems").hidden = !["classify", "one"].includes(task);
  tasks[task]();
}
addEventListener("hashchange", showTask);

const ordered = [...CHOICES.defaults.map((id) => CHOICES.sets.find((set) => set.id === id)),
  ...CHOICES.sets.filter((set) => !CHOICES.defaults.includes(set.id))];
$("systems").append(
  ...ordered.map((set) => el("label", { title: set.title },
    el("input", { type: "checkbox", value: set.id, checked: CHOICES.defaults.includes(set.id) }), ` ${set.id}`)),
  el("label", { hidden: true }, el("input", { type: "checkbox", id: "use-variant" }), " my variant"));
$("systems").onchange = showTask;

function chosenSets() {
  const systems = [...$("systems").querySelectorAll("[value]:checked")].map((box) => box.value);
  return { systems, variant: $("use-variant").checked ? currentVariant().text : null };
}

// The standards page calls this whenever its variant changes.
function variantChanged() {
  $("use-variant").parentElement.hidden = false;
}

function complain(task, message) {
  $(`${task}-status`).replaceChildren(el("p", { class: "notice bad", role: "alert" }, `Error: ${message}`));
}

// Calls `heard` with each event as it comes. A task's new request ends its last one.
async function ask(task, route, request, heard) {
  running[task]?.abort();
  const { signal } = (running[task] = new AbortController()), status = $(`${task}-status`);
  const show = (doing, value) => status.replaceChildren(el("progress", { value: value ?? undefined, "aria-label": doing }), ` ${doing}…`);
  let failed = false, held = "";
  const hear = (line) => {
    const event = JSON.parse(line);
    if (event.doing) show(event.doing, event.progress);
    if (event.error) { failed = true; complain(task, event.error); }
    heard(event);
  };
  show("Working");
  try {
    const response = await fetch(`/api/${route}`, { method: "POST", body: JSON.stringify(request), signal });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let part; !(part = await reader.read()).done && !signal.aborted;) {
      const lines = part.value.split("\n");
      lines[0] = held + lines[0];
      held = lines.pop();
      lines.filter(Boolean).forEach(hear);
    }
    if (signal.aborted) return;
    if (held) hear(held);
    if (!failed) status.replaceChildren();
  } catch (error) {
    if (!signal.aborted) complain(task, `the workbench does not answer (${error.message}). Start it again with 'soilrules serve'.`);
  }
}

function afterPause(work, milliseconds) {
  let timer;
  return () => { clearTimeout(timer); timer = setTimeout(work, milliseconds); };
}

// Gives `take` the files that are chosen or dropped, each with its content as base64.
function receiveFiles(task, input, take) {
  const zone = input.parentElement;
  const encoded = (file) => new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: reject });
    reader.onload = () => resolve({ name: file.name, data: reader.result.split(",")[1] || "" });
    reader.readAsDataURL(file);
  });
  input.onchange = async () => {
    const files = [...input.files];
    if (files.reduce((sum, file) => sum + file.size, 0) > CHOICES.maxUpload) {
      complain(task, `the files are over ${CHOICES.maxUpload / 1e6} MB. Use the command line.`);
    } else if (files.length) {
      await Promise.all(files.map(encoded)).then(take, () => complain(task, "cannot read that. Drop files, and not a folder."));
    }
  };
  zone.ondragover = () => zone.classList.add("over");
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondrop = (event) => { zone.ondragleave(); input.files = event.dataTransfer.files; input.onchange(); };
}
// A file dropped beside its mark must not replace the page, and all that was typed in it.
for (const kind of ["dragover", "drop"]) addEventListener(kind, (event) => event.preventDefault());
addEventListener("submit", (event) => event.preventDefault());

function download(name, content) {
  const link = el("a", { href: URL.createObjectURL(new Blob([content])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function table(headers, rows) {
  return [el("thead", {}, el("tr", {}, headers.map((header) => el("th", {}, header)))),
    el("tbody", {}, rows.map((row) => el("tr", {}, row.map((cell) => el("td", {}, cell)))))];
}
