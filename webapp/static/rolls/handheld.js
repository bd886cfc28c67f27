// A scanner ends with Enter, so a strip that is scanned is confirmed at once.
const other = document.getElementById("other-strip");
other?.addEventListener("submit", event => {
  event.preventDefault();
  window.putRoll({value: other.elements.strip.value});
});
other?.closest("details").addEventListener("toggle", () => other.elements.strip.focus());
