// An edit of the products draws the classes anew, and the page's other forms load it anew. What was
// typed for the classes and not saved is put back, with the fingerprint that it was typed on, so that
// a colleague's change is still noticed.
const KEPT = `unsaved-classes ${new URLSearchParams(location.search).get("site")}`;
const unsaved = new Map(JSON.parse(sessionStorage.getItem(KEPT) ?? "[]"));
sessionStorage.removeItem(KEPT);

const field = (row, name) => row.querySelector(`[name^='${name}.']`);
const boxes = row => [...row.querySelectorAll("[type=checkbox]")];

function putBack() {
  for (const row of document.querySelectorAll("tr[data-class]")) {
    const typed = unsaved.get(row.dataset.class);
    if (!typed) continue;
    field(row, "seen").value = typed.seen;
    field(row, "delta").value = typed.delta;
    boxes(row).forEach(box => (box.checked = typed.ticked.includes(box.value)));
  }
}

document.addEventListener("input", event => {
  const row = event.target.closest("tr[data-class]");
  if (!row) return;
  const ticked = boxes(row).filter(box => box.checked).map(box => box.value);
  unsaved.set(row.dataset.class, {seen: field(row, "seen").value, delta: field(row, "delta").value, ticked});
});

$(document).on("pfAjaxComplete", putBack);

document.addEventListener("click", event => {
  if (event.target.closest("#options button")) sessionStorage.setItem(KEPT, JSON.stringify([...unsaved]));
  // This saves δ for the same classes, so their unsaved input could only be refused afterwards.
  if (unsaved.size > 0 && event.target.closest("#deltas button")) {
    event.stopImmediatePropagation();
    event.preventDefault();
    const first = document.querySelector("#classes [name^='delta.']");
    first.setCustomValidity(document.querySelector("#classes fieldset").dataset.saveFirst);
    first.reportValidity();
    first.setCustomValidity("");
  }
}, true);
putBack();
