// Verify a run record.
"use strict";

let recordFiles = [];

function verifyRecord() {
  if (!recordFiles.length) return;
  $("verification").replaceChildren();
  ask("verify", "verify", { files: recordFiles, digest: $("digest").value.trim() }, (event) => {
    if (!event.digest) return;
    const verdict = event.ok ? event.answers.at(-1) : "Not verified.";
    $("verification").append(
      el("p", { class: `notice ${event.ok ? "good" : "bad"}` }, verdict),
      ...event.answers.slice(0, -1).map((answer) => el("p", {}, answer)),
      ...list("Problems", event.problems), ...list("The record", [...event.notes, `Digest: ${event.digest}`]));
  });
}

tasks.verify = () => {};
receiveFiles("verify", $("record"), (files) => { recordFiles = files; verifyRecord(); });
$("digest").oninput = afterPause(verifyRecord, 500);
