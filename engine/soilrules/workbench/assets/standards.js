// The list of standards, which each task that classifies shows in its own place.
"use strict";

function standardChoice(set) {
  return el("label", { title: set.source },
    el("input", { type: "checkbox", value: set.id, checked: CHOICES.defaults.includes(set.id) }),
    el("span", {}, set.title, el("div", { class: "small" }, `${set.id} · confidence: ${set.confidence || "not stated"}`)));
}

const rank = (set) => (CHOICES.defaults.includes(set.id) ? CHOICES.defaults.indexOf(set.id) : CHOICES.defaults.length);
const rankedSets = CHOICES.sets.toSorted((a, b) => rank(a) - rank(b));
$("systems").append(
  ...[...new Set(rankedSets.map((set) => set.group))].map((group) =>
    el("fieldset", {}, el("legend", {}, group), rankedSets.filter((set) => set.group === group).map(standardChoice))),
  el("fieldset", { id: "own-standard", hidden: true }, el("legend", {}, "Your own"),
    el("label", {}, el("input", { type: "checkbox", id: "use-variant" }), el("span", { id: "variant-label" }))));
$("systems").onchange = showTask;

function chosenSets() {
  const systems = [...$("systems").querySelectorAll("[value]:checked")].map((box) => box.value);
  return { systems, variant: $("use-variant").checked ? currentVariant().text : null };
}

function showStandardsIn(place) {
  if (!$(place).contains($("systems"))) $(place).append($("systems"));
  const chosen = [...chosenSets().systems, $("use-variant").checked && currentVariant().name].filter(Boolean);
  document.querySelector("[data-chosen-sets]").textContent = chosen.join(", ") || "none";
}

// The standards page calls this whenever its variant changes.
function variantChanged() {
  $("own-standard").hidden = false;
  $("variant-label").textContent = `My variant: ${currentVariant().name}`;
}
