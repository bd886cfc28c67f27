"use strict";

/** A scanner types a code and presses Enter, so the next field must always hold the cursor. */
window.Handheld = (() => {
  function ready() {
    const field = document.querySelector("[data-scan=stack]") ?? document.querySelector("[data-scan]");
    field.focus({preventScroll: true});
    field.select();
  }

  document.addEventListener("DOMContentLoaded", ready);
  document.addEventListener("keydown", event => {
    const confirm = event.key === "Enter" && event.target.matches("input") && event.target.form.querySelector("[data-verb=save]");
    if (confirm) {
      event.preventDefault();
      confirm.click();
    }
  });

  return {ready};
})();
