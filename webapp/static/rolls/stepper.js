import {element, words} from "../words.js";

const PLAY_PAUSE = 700;

/** Steps through a plan. The map shows the stock just before the step that is named. */
export function stepThrough(yard, redraw) {
  const [stepper, slider, sentence, confirm, skip, play] =
    ["stepper", "step", "step-words", "step-confirm", "step-skip", "step-play"].map(id => document.getElementById(id));
  const texts = stepper.dataset;
  const confirmed = Number(texts.confirmed);
  let playing = 0;

  function describe() {
    const step = yard.next;
    if (!step) return [element("strong", "", texts.end)];
    const to = step.to?.name ?? (step.from ? `${texts[step.roll.order.exit]}, ${step.roll.order.customer}` : texts.noRoom);
    return [
      element("span", "muted", words(texts.step, yard.made + 1, yard.steps.length)),
      element("strong", "", `${step.roll.name}: ${step.from?.name ?? texts.conveyor} → ${to}`),
      step.rating === undefined ? "" : element("span", "muted", words(texts.rating, step.rating)),
      yard.made < confirmed ? element("span", "badge good", texts.done) : "",
    ];
  }

  function show(wanted) {
    const made = Math.max(0, Math.min(yard.steps.length, wanted));
    redraw(yard.goTo(made));
    slider.value = made;
    sentence.replaceChildren(...describe());
    slider.ariaValueText = sentence.innerText;
    if (confirm) {
      const last = Math.min(made + 1, yard.steps.length);
      confirm.hidden = last <= confirmed;
      confirm.dataset.value = `${texts.run}/${last}`;
      skip.dataset.value = confirm.dataset.value;
      skip.hidden = made < confirmed || !yard.next;
      confirm.textContent = words(last === confirmed + 1 ? texts.one : texts.many, confirmed + 1, last);
    }
    if (!yard.next) setPlaying(false);
  }

  function setPlaying(on) {
    clearInterval(playing);
    playing = on ? setInterval(() => show(yard.made + 1), PLAY_PAUSE) : 0;
    play.ariaPressed = on;
    play.firstElementChild.className = on ? "pi pi-pause" : "pi pi-play";
  }

  function jump(made) {
    setPlaying(false);
    show(made);
  }

  slider.addEventListener("input", () => jump(slider.valueAsNumber));
  document.getElementById("step-back").addEventListener("click", () => jump(yard.made - 1));
  document.getElementById("step-on").addEventListener("click", () => jump(yard.made + 1));
  play.addEventListener("click", () => {
    if (!yard.next) show(0);
    setPlaying(!playing);
  });
  show(confirmed);
}
