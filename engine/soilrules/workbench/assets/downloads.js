// The project's particulars, and the files that a run can be saved as.
"use strict";

let logo = "";
let recorded = {}; // the page and the record of one run, kept so that their digests agree

function projectRequest() {
  const signatories = [...$("project").querySelectorAll("[data-role]")].map((input) => ({ role: input.dataset.role, name: input.value }));
  return { project: { ...Object.fromEntries(new FormData($("project"))), signatories }, logo };
}

function saveRun(ending) {
  const name = `${lab.files[0].name.replace(/\.[^.]*$/, "")}-classified.${ending}`;
  const request = { ...classifyRequest(), ...projectRequest() }, asked = JSON.stringify(request);
  const saveRecorded = () => download(name, ending === "html" ? recorded.report : bytes(recorded.record));
  if (!["html", "zip"].includes(ending)) {
    const wanted = { download: ending, attach_record: ending === "pdf" && $("attach").checked };
    ask("download", "classify", { ...request, ...wanted }, (event) => event.file && download(name, bytes(event.file)));
  } else if (recorded.asked === asked) {
    saveRecorded();
  } else {
    ask("download", "classify", request, (event) => {
      if (!event.report) return;
      recorded = { asked, ...event };
      saveRecorded();
    });
  }
}

for (const button of document.querySelectorAll("[data-download]")) button.onclick = () => saveRun(button.dataset.download);
receiveFiles("classify", $("logo"), ([file]) => {
  logo = file.data;
  $("logo-name").replaceChildren(`${file.name} `, el("button", { type: "button", class: "link", onclick: () => { logo = ""; $("logo-name").replaceChildren(); } }, "Remove"));
});
