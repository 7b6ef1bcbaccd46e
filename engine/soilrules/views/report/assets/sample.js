// Shows one sample's recorded explanation. Every text goes in as text, never as markup.
"use strict";

function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes || {})) {
    if (name.startsWith("on")) element[name] = value;
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat(2).filter((child) => child || child === 0));
  return element;
}

const sentence = (text) => text[0].toUpperCase() + text.slice(1);

// `size` fixes a chart for paper. Without it, the chart follows its box.
function drawChart(parent, figure, size) {
  const box = el("div", { class: "chart", role: "img", "aria-label": figure.layout.title.text });
  parent.append(box);
  const { data, layout } = structuredClone(figure);
  if (size) {
    Object.assign(layout, size);
    layout.font.size = 8;
    layout.title.font.size = 9;
    if (!layout.ternary) layout.margin = { l: 34, r: 8, t: layout.margin.t, b: 28 };
    for (const part of [...data.map((trace) => trace.textfont), ...(layout.annotations || []).map((a) => a.font)]) {
      if (part) part.size = 7;
    }
  }
  Plotly.newPlot(box, data, layout, { displayModeBar: false, responsive: !size, staticPlot: !!size });
  return box;
}

function clear(container) {
  container.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
  container.replaceChildren();
}

// Of the charts that each rule set has its own of, the first set's is shown.
function sampleFigures(view, shared) {
  const kinds = new Set();
  return Object.entries(view.charts).flatMap(([name, own]) => {
    const kind = name.split("_")[0], backdrop = shared.backdrops[own.backdrop];
    if (kinds.has(kind)) return [];
    kinds.add(kind);
    return [backdrop ? { layout: backdrop.layout, data: [...backdrop.data, ...own.data] } : own];
  });
}

function verdicts(view) {
  return el("table", { class: "verdicts" }, el("tbody", {}, view.sets.map((set) =>
    el("tr", {}, el("th", { scope: "row" }, set.system), el("td", {},
      el(set.status === "classified" ? "b" : "span", {}, set.headline),
      set.rests_on.map((line) => el("div", { class: "flags" }, line)),
      set.nearest && el("div", { class: "small" }, `Nearest other class: ${set.nearest}.`),
      set.undecided.filter((line) => !line.startsWith("Possible")).map((line) => el("div", { class: "flags" }, line)))))));
}

function notices(view) {
  const each = (key) => [...new Set(view.sets.flatMap((set) => set[key]))];
  return [
    ...each("record").map((text) => el("p", { class: "notice" }, text)),
    ...each("errors").map((text) => el("p", { class: "notice bad" }, `Error: ${text}`)),
    ...each("warnings").map((text) => el("p", { class: "notice" }, `Warning: ${text}`)),
  ];
}

function list(title, items) {
  return items.length ? [el("h3", {}, title), el("ul", {}, items.map((item) => el("li", {}, item)))] : [];
}

const STATES = { fired: "► Fired", open: "? Open", fails: "✕ No", "not reached": "– Not reached" };

function decisionTable(rules, step) {
  return el("div", { class: "scroll" }, el("table", { class: "rules" },
    el("thead", {}, el("tr", {}, ["", "Rule", "When", "This sample", "Then"].map((h) => el("th", {}, h)))),
    el("tbody", {}, rules.map(([id, when, then], k) => {
      const [state, values] = step.rows[k];
      return el("tr", { class: state.replace(" ", "-") },
        [STATES[state].replaceAll(" ", "\u00a0"), id, when, values, then].map((cell) => el("td", {}, cell)));
    }))));
}

const answer = (step) => `${[step.says, step.saw].filter(Boolean).join(": ")}.`;
const tags = (step) => ["amended", "interpretation", "assumption"].filter((t) => step[t]).map((t) => el("span", { class: "tag" }, t));

function explanation(set, tables) {
  const steps = set.decisions.map((step) => el("li", {},
    el("b", {}, step.question), tags(step),
    el("div", {}, answer(step)),
    (step.amended || []).map((text) => el("div", { class: "flags" }, text)),
    step.rule && el("div", { class: "small" }, `${step.because || ""} [${[step.clause, step.rule].filter(Boolean).join("; ")}]`),
    step.rows.length > 0 && el("details", {}, el("summary", {}, "The table, and why the other rows did not fire"), decisionTable(tables[step.table], step))));
  return [
    el("h2", {}, `${set.title || set.system}: ${set.class || set.status}`),
    el("p", { class: "small" }, `${set.system}, ${set.standing}.`),
    el("div", { class: "explanation" },
      el("div", {},
        list("Measurements", set.measurements.map((pair) => pair.join(": "))),
        list("Readings", set.readings),
        list("Computed facts", set.facts),
        list("Assumptions, interpolations and interpretations", set.notes.map((n) => `${sentence(n.kind)}: ${n.text}`)),
        list("Still undecided", set.undecided)),
      el("div", {}, steps.length > 0 && [el("h3", {}, "Decisions"), el("ol", { class: "steps" }, steps)])),
  ];
}

function showSample(container, view, shared) {
  const charts = el("div", { class: "charts" });
  container.append(verdicts(view), ...notices(view), charts,
    ...view.sets.flatMap((set) => explanation(set, shared.tables[set.system])));
  sampleFigures(view, shared).forEach((figure) => drawChart(charts, figure));
}
