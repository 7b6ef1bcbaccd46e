// What the four tasks share: showing one, files, and asking the server.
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
  document.body.classList.remove("working");
  tasks[task]();
}
addEventListener("hashchange", showTask);

function complain(task, message) {
  $(`${task}-status`).replaceChildren(el("p", { class: "notice bad", role: "alert" }, `Error: ${message}`));
}

// Calls `heard` with each event as it comes. A task's new request ends its last one.
async function ask(task, route, request, heard) {
  running[task]?.abort();
  const { signal } = (running[task] = new AbortController()), status = $(`${task}-status`);
  const show = (doing, value) => status.replaceChildren(el("progress", { value: value ?? undefined, "aria-label": doing }), ` ${doing}…`);
  let failed = false, held = "";
  const warnings = [];
  const hear = (line) => {
    const event = JSON.parse(line);
    if (event.doing) show(event.doing, event.progress);
    if (event.warning) warnings.push(el("p", { class: "notice" }, event.warning));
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
    if (!failed) status.replaceChildren(...warnings);
  } catch (error) {
    if (!signal.aborted) complain(task, `the workbench does not answer (${error.message}). Start it again with 'soilrules serve'.`);
  }
}

function afterPause(work, milliseconds) {
  let timer;
  return () => { clearTimeout(timer); timer = setTimeout(work, milliseconds); };
}

const bytes = (base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
const base64Of = (text) => btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));

// Gives `take` the files that are chosen or dropped, each with its content as base64.
// `task` names the status line for a refusal, and `refused` hears of one.
function receiveFiles(task, input, take, { zone = input.parentElement, refused } = {}) {
  const encoded = (file) => new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: reject });
    reader.onload = () => resolve({ name: file.name, data: reader.result.split(",")[1] || "" });
    reader.readAsDataURL(file);
  });
  const refuse = (message) => { refused?.(); complain(task, message); };
  const receive = async (files) => {
    if (files.reduce((sum, file) => sum + file.size, 0) > CHOICES.maxUpload) {
      refuse(`the files are over ${CHOICES.maxUpload / 1e6} MB. Split them.`);
    } else if (files.length) {
      await Promise.all(files.map(encoded)).then(take, () => refuse("cannot read that. Drop files, and not a folder."));
    }
  };
  input.onchange = async () => {
    await receive([...input.files]);
    input.value = ""; // or a corrected file of the same name would go unnoticed
  };
  zone.ondragover = () => zone.classList.add("over");
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondrop = (event) => {
    event.preventDefault();
    event.stopPropagation();
    zone.ondragleave();
    receive([...event.dataTransfer.files]);
  };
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
