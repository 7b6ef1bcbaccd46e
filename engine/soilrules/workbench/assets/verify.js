// Verify a run record, or a PDF that holds one.
"use strict";

let recordFiles = [];

function forgetVerdict() {
  for (const task of ["verify", "recorded"]) running[task]?.abort();
  for (const id of ["verification", "verify-status", "recorded-status"]) $(id).replaceChildren();
}

function openRecorded() {
  ask("recorded", "verify", { files: recordFiles, download: "html" }, (event) => {
    if (!event.report) return;
    const address = URL.createObjectURL(new Blob([event.report], { type: "text/html" }));
    $("open-recorded").replaceChildren(
      el("a", { href: address, target: "_blank" }, "Open the report in a new tab"),
      el("a", { href: address, download: "recorded.html" }, "Save it"));
    $("open-recorded").firstChild.click();
  });
}

function verifyRecord() {
  forgetVerdict();
  if (!recordFiles.length) return;
  ask("verify", "verify", { files: recordFiles, digest: $("digest").value.trim() }, (event) => {
    if (!event.digest) return;
    const verdict = event.ok ? event.answers.at(-1) : "Not verified.";
    $("verification").append(
      el("p", { class: `notice ${event.ok ? "good" : "bad"}` }, `${recordFiles[0].name}: ${verdict}`),
      el("p", { class: "notice", hidden: !recordFiles[0].data.startsWith(btoa("%PD")) },
        "That is of the record inside this PDF. Its printed pages were not checked: compare them with the recorded results."),
      ...event.answers.slice(0, -1).map((answer) => el("p", {}, answer)),
      el("p", { class: "controls", id: "open-recorded" }, event.notes.length > 0 && el("button", { type: "button", onclick: openRecorded }, "Open the recorded results")),
      ...list("Problems", event.problems), ...list("The record", [...event.notes, `Digest: ${event.digest}`]));
  });
}

tasks.verify = () => {};
receiveFiles("verify", $("record"), (files) => { recordFiles = files.slice(0, 1); verifyRecord(); },
  { refused: () => { recordFiles = []; forgetVerdict(); } });
const verifySoon = afterPause(verifyRecord, 500);
$("digest").oninput = () => { forgetVerdict(); verifySoon(); };
