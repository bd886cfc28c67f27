/** Takes scans and presses. Each is stored before anything else is done with it. */
import {advise} from "./advice.js";
import {say, start} from "./context.js";
import {change, deskOf, enqueue, quantityOf, read, withOwn} from "./memory.js";
import {work} from "./queue.js";
import {draw} from "./screen.js";
import {Unanswered} from "./server.js";
import {signal} from "./signal.js";

const RETRY = 1500;
const REFRESH = 10_000;
const SLOW = 800;

const field = document.getElementById("scan");
const keyboard = document.getElementById("keyboard");

/** What a reload may forget. */
const page = {link: null, advice: {}, advised: "", notice: null, counted: null, confirming: null, typingBatch: false};
let heard = deskOf(read(), start.driver).said?.id;
let running = false;
let timer = 0;

const subjectOf = ({task, load, delivery, place, typed, last}) => JSON.stringify([task, load, delivery, place, typed, last]);

function show() {
  const state = read();
  const desk = deskOf(state, start.driver);
  const own = state.waiting.filter(each => each.driver === start.driver);
  const kept = own.length > 0 && page.link && {tone: "info", text: say("kept")};
  // An instruction for an earlier load would send the driver to the wrong stack.
  const outdated = own.length > 0 || page.advised !== subjectOf(desk);
  draw({
    ...state,
    ...page,
    desk,
    task: own.filter(each => each.verb === "task").at(-1)?.value ?? desk.task,
    quantity: quantityOf(state),
    advice: outdated ? {above: page.link ? say("unadvised") : "…"} : page.advice,
    said: page.notice ?? (kept || (own.length === 0 && desk.said)),
  });
  if (state.waiting.length === 0 && desk.said && desk.said.id !== heard) {
    heard = desk.said.id;
    signal(desk.said.tone);
  }
}

async function refreshAdvice() {
  const desk = deskOf(read(), start.driver);
  const advice = await advise(desk);
  const same = page.advised === subjectOf(desk);
  if (advice.stop && !(same && page.advice.stop)) {
    signal("bad");
  } else if (same && advice.report && advice.place !== page.advice.place && !desk.said?.text.includes(page.advice.place)) {
    page.notice = {tone: "warn", text: say("changed", advice.place)};
    signal("warn");
  }
  if (!same && read().waiting.length === 0) page.counted ??= advice.booked ?? null;
  Object.assign(page, {advice, advised: subjectOf(desk)});
}

async function run() {
  if (running) return;
  running = true;
  clearTimeout(timer);
  const slow = setTimeout(() => {
    page.link ??= read().waiting.length > 0 ? "slow" : null;
    show();
  }, SLOW);
  try {
    do {
      await work(show);
      await refreshAdvice();
    } while (read().waiting.length > 0);
    page.link = null;
  } catch (fault) {
    if (!(fault instanceof Unanswered)) throw fault;
    if (!page.link && read().waiting.length > 0) signal("info");
    page.link = fault.message;
  } finally {
    clearTimeout(slow);
    running = false;
    timer = setTimeout(run, page.link ? RETRY : REFRESH);
    show();
  }
}

function submit(verb, value) {
  Object.assign(page, {notice: null, confirming: null, typingBatch: false, counted: null});
  try {
    enqueue(verb, value, {shown: document.getElementById("target")?.textContent});
    if (page.link) signal("info");
  } catch {
    page.notice = {tone: "bad", text: say("notKept")};
    signal("bad");
  }
  page.advised = "";
  run();
}

function offerKeyboard(shown) {
  keyboard.ariaPressed = shown;
  field.inputMode = shown ? "text" : "none";
  field.blur();
}

/** The presses that concern only this device. All others wait their turn among the scans. */
const LOCAL = {
  quantity: by => change(state => (state.quantities = withOwn(state.quantities, {driver: start.driver, quantity: Math.max(1, quantityOf(state) + by)}))),
  counted: by => (page.counted = Math.max(0, (page.counted ?? 0) + by)),
  confirm: place => (page.confirming = place),
  retract: id => change(state => (state.waiting = state.waiting.filter(each => each.id !== id || each.request))),
  discard: id => {
    change(state => (state.troubles = state.troubles.filter(each => each.id !== id)));
    run();
  },
  typeBatch: () => offerKeyboard((page.typingBatch = !page.typingBatch)),
};

document.getElementById("scan-form").addEventListener("submit", event => {
  event.preventDefault();
  const code = field.value.trim();
  field.value = "";
  if (page.typingBatch) offerKeyboard(false);
  if (code || page.typingBatch) submit(page.typingBatch ? "batch" : "scan", code);
  field.focus({preventScroll: true});
  scrollTo(0, 0);
  show();
});

document.getElementById("handheld").addEventListener("click", ({target, detail}) => {
  const pressed = target.closest("button");
  if (!pressed) return;
  const {task, press, value} = pressed.dataset;
  if (pressed === keyboard) offerKeyboard(keyboard.ariaPressed !== "true");
  else if (task) submit("task", task);
  else if (press in LOCAL) LOCAL[press](JSON.parse(value));
  else submit(press, JSON.parse(value));
  if (press && !(press in LOCAL)) scrollTo(0, 0);
  if (detail > 0 || pressed === keyboard) field.focus({preventScroll: true});
  show();
});

// A scanner types wherever the cursor is.
document.addEventListener("keydown", event => {
  if (event.key?.length === 1 && event.key !== " " && event.target !== field) field.focus({preventScroll: true});
}, true);
addEventListener("online", run);
addEventListener("storage", show);

field.focus();
show();
run();
