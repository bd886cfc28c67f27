// Saving one of the page's forms, or a click on a tab, loads the page anew. What was typed in the others
// and not saved is put back, with the fingerprint that it was typed on, so that a colleague's change is
// still noticed.

const KEPT = `unsaved-preferences ${new URLSearchParams(location.search).get("site")}`;
const PARTS = "tr[data-class], #options";
const unsaved = new Map(JSON.parse(sessionStorage.getItem(KEPT) ?? "[]"));
sessionStorage.removeItem(KEPT);

const nameOf = part => (part.id ? "options" : `class ${part.dataset.class}`);
// A class's fields are numbered by its row, which changes when another class is added.
const keyOf = field => field.name.replace(/\.\d+$/, "") + (field.type === "checkbox" ? ` ${field.value}` : "");
const stateOf = field => (field.type === "checkbox" ? "checked" : "value");
const fieldsOf = part => [...part.querySelectorAll("fieldset :is(input, select), :is(th, td) input")];

function putBack() {
  for (const part of document.querySelectorAll(PARTS)) {
    const typed = unsaved.get(nameOf(part)) ?? {};
    fieldsOf(part).forEach(field => (field[stateOf(field)] = typed[keyOf(field)] ?? field[stateOf(field)]));
  }
}

$(document).on("input change", event => {
  const part = event.target.closest(PARTS);
  if (part) unsaved.set(nameOf(part), Object.fromEntries(fieldsOf(part).map(field => [keyOf(field), field[stateOf(field)]])));
});

$(document).on("pfAjaxComplete", putBack);

document.addEventListener("click", event => {
  const control = event.target.closest("#classes button, #options button, #deltas :is(a, button), #losses button");
  if (!control) return;
  // These two save what another form shows, whose unsaved input could only be refused afterwards.
  const rival = control.matches("#deltas button") ? "#classes" : control.matches("#losses button") ? "#options" : "";
  const waiting = rival && [...document.querySelectorAll(PARTS)].find(part => part.closest(rival) && unsaved.has(nameOf(part)));
  if (waiting) {
    Stackyard.stop(event, waiting.querySelector("select, [type=number]"), document.querySelector("#classes fieldset").dataset.saveFirst);
    return;
  }
  const saved = name => control.closest(name === "options" ? "#options" : "#classes");
  sessionStorage.setItem(KEPT, JSON.stringify([...unsaved].filter(([name]) => !saved(name))));
}, true);

putBack();
