// An edit of the products draws the classes anew. What was typed there and not saved is put back,
// with the fingerprint that it was typed on, so that a colleague's change is still noticed.
const unsaved = new Map();
const field = (row, name) => row.querySelector(`[name^='${name}.']`);
const boxes = row => [...row.querySelectorAll("[type=checkbox]")];

document.addEventListener("input", event => {
  const row = event.target.closest("tr[data-class]");
  if (!row) return;
  const ticked = boxes(row).filter(box => box.checked).map(box => box.value);
  unsaved.set(row.dataset.class, {seen: field(row, "seen").value, delta: field(row, "delta").value, ticked});
});

$(document).on("pfAjaxComplete", () => {
  for (const row of document.querySelectorAll("tr[data-class]")) {
    const typed = unsaved.get(row.dataset.class);
    if (!typed) continue;
    field(row, "seen").value = typed.seen;
    field(row, "delta").value = typed.delta;
    boxes(row).forEach(box => (box.checked = typed.ticked.includes(box.value)));
  }
});
