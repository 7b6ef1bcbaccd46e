// The variant's check: findings at their rows, and the amendment report.
"use strict";

let variantCheck = { asked: null, findings: [], summary: [] };

function placeFindings() {
  for (const place of $("standard-sheet").querySelectorAll("[data-findings]")) {
    const here = variantCheck.findings.filter((finding) => placesOf(finding).includes(place.dataset.findings));
    place.replaceChildren(...here.map((finding) => el("p", { class: "notice bad" }, finding.text)));
  }
}

function placesOf({ kind, name, rules }) {
  return rules.length ? rules.map((rule) => `${kind}/${name}/${rule}`) : [`${kind}/${name}`];
}

function goToFinding(finding) {
  const place = $("standard-sheet").querySelector(`[data-findings="${CSS.escape(placesOf(finding)[0])}"]`);
  (place ?? $("yaml")).scrollIntoView({ block: "center" });
}

function setReportFinished(finished) {
  $("print-amendments").disabled = !finished;
  $("report-unfinished").hidden = finished;
}

function forgetCheck(summary) {
  variantCheck = { asked: null, findings: [], summary: [] };
  for (const id of ["edits", "proof", "changed", "changes"]) $(id).replaceChildren();
  $("variant-summary").textContent = summary;
  setReportFinished(false);
  placeFindings();
}

function showAmendments(sheet, files) {
  const particulars = [["Variant", `${sheet.title} (${sheet.name})`], ["Standard", standardTitle(sheet.base)],
    ["Samples from", files.map((file) => file.name).join(", ") || "no data"], ["Checked", new Date().toLocaleString()]];
  const rows = sheet.amendments.map((each) => [
    [el("b", {}, `${sentence(each.subject)}: ${each.change}`), ...each.details.map((detail) => el("div", {}, detail))],
    each.because || "No reason is given.", each.clause]);
  $("edits").replaceChildren(
    el("dl", { class: "particulars" }, particulars.map(([term, value]) => [el("dt", {}, term), el("dd", {}, value)])),
    el("h3", {}, "What changed, and why"),
    rows.length ? el("table", {}, table(["Change", "Reason", "Clause"], rows)) : el("p", {}, "Nothing is changed yet."));
}

function showProof({ passed, verdict, placed, notes }) {
  const link = (finding, words) => el("button", { type: "button", class: "link", onclick: () => goToFinding(finding) }, words);
  variantCheck.findings = placed;
  variantCheck.summary.push(passed ? "Proved sound." : link(placed[0], placed.length === 1 ? "1 finding." : `${placed.length} findings.`));
  placeFindings();
  $("proof").replaceChildren(el("h3", {}, "The proof"), el("p", { class: `notice ${passed ? "good" : "bad"}` }, verdict),
    ...placed.map((finding) => el("p", {}, link(finding, sentence(`${finding.kind} ${finding.name}`)), `. ${finding.text}`)),
    ...notes.map((text) => el("p", { class: "small" }, text)));
}

function showChangedSamples({ samples, changed, total }) {
  const count = `${changed} of the ${total} loaded samples change`;
  variantCheck.summary.push(` ${count}.`);
  $("changed").replaceChildren(el("div", {}, el("h3", {}, count),
    changed > 0 && el("table", {}, table(["Sample", "From", "To", "By"], samples)),
    variant.sheet.envelopes.some((envelope) => envelope.change === "added")
      && el("p", {}, "A new envelope changes no class by itself. Classify the data with your variant to see which samples meet it."),
    changed > samples.length && el("p", {}, `The first ${samples.length} are shown.`)));
}

function heardOfVariant(event) {
  if (event.verdict) showProof(event);
  if (event.samples) showChangedSamples(event);
  if (event.error) $("changes").replaceChildren(el("p", { class: "notice bad" }, `The check stopped: ${event.error}`));
  if (event.changes) {
    const [heading, ...changes] = event.changes;
    $("changes").replaceChildren(el("h3", {}, heading), el("ul", {}, changes.map((text) => el("li", {}, text))));
    setReportFinished(true);
  }
  if (variantCheck.summary.length) $("variant-summary").replaceChildren(...variantCheck.summary);
}

function checkVariant() {
  const request = { ...labRequest(), systems: [variant.base], variant: variant.text }, asked = JSON.stringify(request);
  if (asked === variantCheck.asked) return;
  forgetCheck("Not checked yet.");
  const check = Object.assign(variantCheck, { asked });
  showAmendments(variant.sheet, lab.files);
  if (!lab.files.length) $("changed").append(el("h3", {}, "Samples affected"), el("p", {}, "No data is loaded. Load some to see which samples change class."));
  ask("edit", "check", request, (event) => { if (check === variantCheck) heardOfVariant(event); });
}

$("print-amendments").onclick = () => print();
$("to-report").onclick = () => $("amendment-report").scrollIntoView();
