// The user's one variant. Its text is the truth, and only the server reads or changes that text.
"use strict";

const variant = {
  text: "", name: "variant", base: CHOICES.defaults[0],
  sheet: null, // the server's last reading of a text, which may be an earlier one
  fault: "", // why the text does not load
  saved: "", // the text as it was started, opened or downloaded
  touched: false,
  history: [],
  queue: Promise.resolve(),
};

const currentVariant = () => ({ text: variant.text, name: variant.name, base: variant.base });
const isUnsaved = () => variant.text !== variant.saved;
const isRead = () => variant.sheet?.text === variant.text;
const standardTitle = (id) => CHOICES.sets.find((set) => set.id === id).title;

// Each change starts from the text that the last one left.
function inTurn(work) {
  const done = variant.queue.then(work);
  variant.queue = done.catch(reportError);
  return done;
}

async function askStandard(request) {
  let answer = {};
  await ask("standard", "standard", request, (event) => { answer = event; });
  return answer.sheet ? answer : { refused: answer.refused ?? answer.error ?? "the workbench does not answer." };
}

function takeSheet(sheet) {
  Object.assign(variant, { sheet, text: sheet.text, name: sheet.name, base: sheet.base, fault: "" });
}

function announceVariant() {
  showStandards();
  if (variant.touched) variantChanged();
}

const startVariant = (base) => inTurn(async () => {
  const { sheet } = await askStandard({ base });
  if (!sheet) return;
  takeSheet(sheet);
  Object.assign(variant, { saved: sheet.text, history: [] });
  announceVariant();
});

// Resolves to the reason why the change was refused, or to nothing.
const changeVariant = (change) => inTurn(async () => {
  const before = variant.text;
  const { sheet, refused } = await askStandard({ base: variant.base, variant: before, change });
  if (refused) return refused;
  if (variant.text !== before) return "the YAML was edited meanwhile. Try again.";
  if (sheet.text !== before) variant.history.push(before);
  variant.touched = true;
  takeSheet(sheet);
  announceVariant();
});

function setVariantText(text) {
  Object.assign(variant, { text, touched: true, fault: "" });
  showStandards();
}

const readVariant = () => inTurn(async () => {
  const text = variant.text, { sheet, refused } = await askStandard({ base: variant.base, variant: text });
  if (text !== variant.text) return;
  if (sheet) takeSheet(sheet);
  else variant.fault = refused;
  announceVariant();
});
