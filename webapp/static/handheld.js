"use strict";

/** A scanner types a code and presses Enter, so the next field must always hold the cursor. */
window.Handheld = (() => {
  function ready() {
    const field = document.querySelector("[data-scan=stack]") ?? document.querySelector("[data-scan]");
    field.focus({preventScroll: true});
    field.select();
    // On a short screen, a question comes first, and else the button that confirms.
    (document.getElementById("question") ?? field.form.querySelector("[data-verb=save]"))?.scrollIntoView({block: "nearest"});
  }

  document.addEventListener("DOMContentLoaded", ready);
  document.addEventListener("keydown", event => {
    // A scanner types the separator of a GS1 label as Ctrl+], which a field would drop.
    if (event.ctrlKey && (event.key === "]" || event.code === "BracketRight") && !event.altKey && event.target.matches("[data-scan]:not([type=number])")) {
      event.preventDefault();
      event.target.setRangeText("\x1d", event.target.selectionStart, event.target.selectionEnd, "end");
    }
    const confirm = event.key === "Enter" && event.target.matches("input") && event.target.form.querySelector("[data-verb=save]");
    if (confirm) {
      event.preventDefault();
      confirm.click();
    }
  });

  return {ready};
})();
