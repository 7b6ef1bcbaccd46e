// The report's table, charts, links and printing.
"use strict";

const DATA = JSON.parse(document.getElementById("data").textContent);
const $ = (id) => document.getElementById(id);
const PAGE_ROWS = 30;
const state = { limit: PAGE_ROWS, column: null, descending: false, concern: null, open: null };
const packs = new Map();

async function loadView(row) {
  const index = Math.floor(row / DATA.packSize);
  if (!packs.has(index)) {
    const bytes = Uint8Array.from(atob(DATA.packs[index]), (c) => c.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    packs.set(index, await new Response(stream).json());
  }
  return packs.get(index)[row % DATA.packSize];
}

// The results table

const HEADERS = ["Sample", ...DATA.headers, "Attention"];
const CELLS = DATA.rows.map((row, k) => [DATA.names[k], ...row, DATA.kinds[k].join(", ")]);
const SEARCHED = CELLS.map((cells) => cells.join("\n").toLowerCase());
const collator = new Intl.Collator("en", { numeric: true });
const compare = (a, b) => (a !== "" && b !== "" && isFinite(a - b) ? a - b : collator.compare(a, b));

function matchingRows() {
  const text = $("search").value.trim().toLowerCase(), kind = $("kind").value, name = $("class").value;
  const column = HEADERS.indexOf($("class").selectedOptions[0].dataset.set);
  const rows = (state.concern ? state.concern[1] : [...CELLS.keys()]).filter((row) =>
    SEARCHED[row].includes(text)
    && (!kind || (kind === "clear" ? !DATA.kinds[row].length : DATA.kinds[row].includes(kind)))
    && (!name || CELLS[row][column] === name || CELLS[row][column].startsWith(`${name}(`)));
  if (state.column === null) return rows;
  return rows.sort((a, b) => compare(CELLS[a][state.column], CELLS[b][state.column]) * (state.descending ? -1 : 1));
}

const styleOf = (header) => (DATA.numeric.includes(header) ? "n" : ["Description", "Name"].includes(header) && "words");

function drawTable(rows = matchingRows(), limit = state.limit) {
  const focused = [...$("table").querySelectorAll("th > *")].indexOf(document.activeElement);
  const sort = (column) => () => {
    Object.assign(state, { column, descending: state.column === column && !state.descending });
    drawTable();
  };
  const head = el("tr", {},
    HEADERS.map((header, k) => el("th", { class: styleOf(header), "aria-sort": state.column === k && (state.descending ? "descending" : "ascending") },
      el("button", { type: "button", onclick: sort(k) }, header))));
  const body = rows.slice(0, limit).map((row) => el("tr", {},
    el("td", {}, el("a", { href: `#sample-${row + 1}` }, DATA.names[row])),
    CELLS[row].slice(1, -1).map((cell, k) => el("td", { class: cell.startsWith("? ") ? "open" : styleOf(DATA.headers[k]) }, cell)),
    el("td", { class: "flags" }, CELLS[row].at(-1))));
  $("table").replaceChildren(el("thead", {}, head), el("tbody", {}, body));
  $("table").querySelectorAll("th > *")[focused]?.focus();
  $("more").hidden = rows.length <= limit;
  $("showing").replaceChildren(`${body.length} shown, of ${rows.length} that match`);
  if (state.concern) {
    $("showing").append(`: ${state.concern[0]} `, el("button", { type: "button", class: "link", onclick: () => filter(null, "") }, "Clear"));
  }
}

function filter(concern, kind) {
  Object.assign(state, { concern, limit: PAGE_ROWS });
  $("kind").value = kind;
  $("search").value = $("class").value = "";
  drawTable();
  $("results").scrollIntoView();
  $("search").focus({ preventScroll: true });
}

// Charts

function chosenFigures() {
  const set = $("chart-set").value;
  return Object.entries(DATA.charts)
    .filter(([name]) => name === "grading" || name.startsWith("texture_") || name.slice(name.indexOf("_") + 1) === set)
    .sort(([a], [b]) => a.startsWith("depth") - b.startsWith("depth") || (a === "grading") - (b === "grading"));
}

function drawCharts() {
  clear($("chart-list"));
  for (const [name, figure] of chosenFigures()) {
    const holes = name.startsWith("depth") ? figure.layout.xaxis.tickvals.length : 0;
    const frame = el("div", { style: holes > 4 && `min-width: ${holes * 56}px` });
    $("chart-list").append(el("div", { class: holes > 4 && "wide scroll", tabindex: holes > 4 && 0 }, frame));
    drawChart(frame, figure).on("plotly_click", ({ points }) => {
      if (points[0].customdata !== undefined) location.hash = `sample-${points[0].customdata + 1}`;
    });
  }
}

// Thousands of points take seconds to draw, so a long run's charts wait until they are in view.
const inView = new IntersectionObserver((changes) => {
  if (!changes.at(-1).isIntersecting) return;
  inView.disconnect();
  drawCharts();
});

// A sample's own view

const place = (row) => DATA.identity.flatMap((header, k) => (DATA.rows[row][k] ? [`${header} ${DATA.rows[row][k]}`] : [])).join(" · ");

async function route() {
  const row = Number(/^#sample-(\d+)$/.exec(location.hash)?.[1]) - 1, valid = row in DATA.names;
  const view = valid && await loadView(row), left = state.open;
  state.open = valid ? row : null;
  clear($("sample"));
  $("overview").hidden = valid;
  $("sample").hidden = !valid;
  if (valid) {
    const step = (to, label) => to in DATA.names && el("a", { href: `#sample-${to + 1}` }, label);
    const heading = el("h2", { tabindex: -1 }, DATA.names[row]);
    $("sample").append(
      el("nav", { "aria-label": "Samples" }, el("a", { href: "#results" }, "← All results"), step(row - 1, "Previous"), step(row + 1, "Next")),
      heading, el("p", { class: "small" }, place(row)),
      ...DATA.concerns.filter(([, rows, kind]) => ["label", "borderline"].includes(kind) && rows.includes(row)).map(([text]) => el("p", { class: "notice" }, text)));
    showSample($("sample"), view, DATA);
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
    return;
  }
  if (left !== null || !$("chart-list").children.length) {
    drawTable();
    if (DATA.names.length <= 500) drawCharts();
    else inView.observe($("chart-list"));
    $(location.hash.slice(1))?.scrollIntoView();
  }
}

// Paper

addEventListener("beforeprint", () => {
  clear($("printed-charts"));
  drawTable([...CELLS.keys()], Infinity);
  for (const [name, figure] of chosenFigures()) {
    drawChart($("printed-charts"), figure, name.startsWith("depth") ? { width: 680, height: 340 } : { width: 338, height: 290 });
  }
});
addEventListener("afterprint", () => drawTable());

addEventListener("hashchange", route);
$("print").onclick = () => print();
$("more").onclick = () => { state.limit += 10 * PAGE_ROWS; drawTable(); };
$("chart-set").onchange = drawCharts;
for (const id of ["search", "kind", "class"]) $(id).oninput = () => { state.limit = PAGE_ROWS; drawTable(); };
for (const button of document.querySelectorAll("[data-concern], [data-kind]")) {
  button.onclick = () => filter(DATA.concerns[button.dataset.concern] || null, button.dataset.kind || "");
}
route();
