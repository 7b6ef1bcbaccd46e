// One sample, typed in.
"use strict";

const sieveFirst = (field) => (field.name.startsWith("passing_") ? 0 : 1);
const valueFields = CHOICES.fields.toSorted((a, b) => sieveFirst(a) - sieveFirst(b)).map(({ name, label, unit, words }) =>
  el("label", { "data-name": name },
    el("span", {}, unit ? `${label} (${unit})` : label),
    words.length ? el("select", { name }, ["", ...words].map((word) => el("option", {}, word))) : el("input", { name, autocomplete: "off" })));
$("values").append(...valueFields);

let needed = [];

function showFields() {
  const { systems, variant } = chosenSets(), shown = variant ? [...systems, currentVariant().base] : systems;
  const asked = new Set([...needed, ...CHOICES.sets.filter((set) => shown.includes(set.id)).flatMap((set) => set.asks)]);
  for (const field of valueFields) {
    field.hidden = !asked.has(field.dataset.name) && !field.lastChild.value;
    field.classList.toggle("needed", needed.includes(field.dataset.name));
  }
}

tasks.one = () => {
  showFields();
  const values = Object.fromEntries([...new FormData($("values"))].filter(([, value]) => value.trim()));
  ask("one", "sample", { ...chosenSets(), values }, (event) => {
    clear($("one-view"));
    needed = Object.keys(values).length && event.view ? event.view.sets.flatMap((set) => set.needs) : [];
    showFields();
    if (!event.view) return;
    if (Object.keys(values).length) showSample($("one-view"), event.view, event.shared);
    else $("one-view").append(el("p", {}, "Type what the laboratory measured. The classes follow, with the next test to run."));
  });
};
$("values").oninput = afterPause(tasks.one, 200);
