// One sample, typed in.
"use strict";

const sieveSize = (name) => Number(/^passing_(.+)mm$/.exec(name)?.[1] ?? 0);
const valueField = ({ name, label, unit, words }) => el("label", { "data-name": name },
  el("span", {}, unit ? `${label} (${unit})` : label),
  words.length ? el("select", { name }, ["", ...words].map((word) => el("option", {}, word))) : el("input", { name, autocomplete: "off" }));
const valueFields = CHOICES.fields.filter(({ name }) => name !== "sample" && !CHOICES.readings.includes(name)).map(valueField);
const addedSieves = [];
let needed = [];

function orderFields() {
  $("values").append(...valueFields.toSorted((a, b) => sieveSize(b.dataset.name) - sieveSize(a.dataset.name)));
}

function showFields() {
  const { systems, variant } = chosenSets(), shown = variant ? [...systems, currentVariant().base] : systems;
  const asked = new Set([...needed, ...addedSieves, ...CHOICES.sets.filter((set) => shown.includes(set.id)).flatMap((set) => set.asks)]);
  for (const field of valueFields) {
    field.hidden = !asked.has(field.dataset.name) && !field.lastChild.value;
    field.classList.toggle("needed", needed.includes(field.dataset.name));
  }
}

const typedValues = () => Object.fromEntries([...new FormData($("values"))].filter(([, value]) => value.trim()));

function oneIsOutOfDate() {
  $("one-view").className = "result stale";
  $("one-pdf").disabled = true;
  running.one?.abort();
  running.sheet?.abort();
  $("sheet-status").replaceChildren();
}

tasks.one = () => {
  showStandardsIn("one-systems");
  showFields();
  oneIsOutOfDate();
  const values = typedValues(), isEmpty = Object.keys(values).every((name) => name === "sample");
  ask("one", "sample", { ...chosenSets(), values }, (event) => {
    clear($("one-view"));
    $("one-view").className = "";
    needed = !isEmpty && event.view ? event.view.sets.flatMap((set) => set.needs) : [];
    showFields();
    if (!event.view) return;
    $("one-pdf").disabled = isEmpty;
    if (isEmpty) $("one-view").append(el("p", {}, "Type what the laboratory measured. The classes follow, with the next test to run."));
    else showSample($("one-view"), event.view, event.shared);
  });
};

const classifySoon = afterPause(() => currentTask() === "one" && tasks.one(), 200);
$("values").oninput = () => { oneIsOutOfDate(); classifySoon(); };
$("add-sieve").onsubmit = () => {
  const size = Number($("add-sieve").elements.size.value.replace(",", ".")), name = `passing_${size}mm`;
  if (!$("values").elements[name]) valueFields.push(valueField({ name, label: `Passing ${size} mm`, unit: "%", words: [] }));
  addedSieves.push(name);
  $("add-sieve").reset();
  orderFields();
  showFields();
  $("values").elements[name].focus();
};
$("one-pdf").onclick = () => {
  const values = typedValues(), request = { ...chosenSets(), ...projectRequest(), values, download: "pdf" };
  ask("sheet", "sample", request, (event) => event.file && download(`${values.sample ?? "sample"}.pdf`, bytes(event.file)));
};
orderFields();
