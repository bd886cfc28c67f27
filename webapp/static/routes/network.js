"use strict";

// Pointing at a warehouse fades the flows that do not touch it.
document.addEventListener("pointerover", event => {
  const number = event.target.closest?.(".network .place")?.dataset.number;
  document.querySelectorAll(".network .flow").forEach(flow =>
    flow.classList.toggle("faded", number !== undefined && !flow.dataset.ends.split(" ").includes(number)));
});
