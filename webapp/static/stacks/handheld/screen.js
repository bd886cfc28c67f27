/** Draws the handheld. A button names its verb and value, and main.js acts on them. */
import {element, number} from "../../words.js";
import {nameOf, say, start} from "./context.js";

const clock = new Intl.DateTimeFormat(document.documentElement.lang, {weekday: "short", hour: "2-digit", minute: "2-digit", hour12: false});

function button(label, verb, value, className = "") {
  const made = Object.assign(element("button", `button ${className}`, label), {type: "button"});
  Object.assign(made.dataset, {press: verb, value: JSON.stringify(value ?? null)});
  return made;
}

function holding(parent, ...children) {
  parent.append(...children.filter(Boolean));
  return parent;
}

/** What has not changed stays, so that a press is not lost and nothing is announced twice. */
function fill(id, className, ...children) {
  const present = document.getElementById(id);
  const wanted = holding(present.cloneNode(), ...children.flat());
  if (className !== null) present.className = className;
  if (wanted.innerHTML !== present.innerHTML) present.replaceChildren(...wanted.childNodes);
}

function drawLink({waiting, troubles, link}) {
  const logIn = Object.assign(element("a", "button primary", say("logIn")), {href: `/login?next=${encodeURIComponent(location.pathname + location.search)}`});
  fill("link", null,
    element("span", waiting.length > 0 && link ? "warn" : "", say("waiting", waiting.length)),
    link === "offline" && element("span", "warn", say("offline")),
    troubles.length > 0 && Object.assign(element("a", "bad", say("troubles", troubles.length)), {href: "#troubles"}),
    link === "loggedOut" && logIn);
}

function drawInstruction({advice}) {
  const line = text => text && element("span", "", text);
  fill("instruction", `target ${advice.stop ? "stop" : ""}`,
    advice.head && element("b", "", advice.head),
    line(advice.above),
    advice.place && Object.assign(element("strong", "", advice.place), {id: "target"}),
    (advice.below ?? []).map(line));
}

function drawQuestion({desk: {load, task}, waiting}) {
  const asked = waiting.length === 0 && load?.unknown && ["putAway", "count"].includes(task) && start.books;
  fill("question", null, !asked ? [] : [
    button(say("asProduct"), "name", "product"),
    task === "putAway" && !load.pallet && !load.unknownGtin && button(say("asPallet"), "name", "pallet"),
    button(say("asSlip"), "name", null),
  ]);
}

function drawAmount({task, desk, quantity, counted}) {
  const step = (verb, by) => Object.assign(button(`${by < 0 ? "−" : "+"}${Math.abs(by) > 1 ? Math.abs(by) : ""}`, verb, by), {ariaLabel: say(by < 0 ? "fewer" : "more", Math.abs(by))});
  const shown = value => holding(element("output"), element("b", "", value === null ? "?" : number(value)), element("small", "", say("pallets")));
  if (!start.books) return;
  if (task === "count") {
    const book = Object.assign(button(say("count.confirm"), "count", counted, "primary"), {disabled: counted === null});
    fill("amount", "amount", step("counted", -10), step("counted", -1), shown(counted), step("counted", 1), step("counted", 10), book);
  } else if (desk.load?.pallet) {
    fill("amount", "amount", [step("quantity", -1), shown(1), step("quantity", 1)].map(each => Object.assign(each, {disabled: true})));
  } else {
    fill("amount", `amount ${quantity > 1 ? "several" : ""}`, step("quantity", -1), shown(quantity), step("quantity", 1));
  }
}

/** While scans wait, it is the last of them that can be taken back. */
function drawLast({desk: {last}, waiting, link}) {
  const latest = waiting.at(-1);
  const row = (heading, text, action) => fill("last", null, holding(element("span"), element("small", "", heading), text), action);
  if (latest && link) {
    const retracts = latest.driver === start.driver && !latest.request;
    row(say("lastWaiting", latest.driver), latest.request?.text ?? (latest.verb === "scan" ? latest.value : say("press")), retracts && button(say("undo"), "retract", latest.id));
  } else if (last) {
    row(say("last", clock.format(last.at)), last.text, Object.assign(button(say("undo"), "undo", last), {disabled: Boolean(latest)}));
  } else {
    fill("last", null);
  }
}

function drawTroubles({troubles}) {
  fill("troubles", null, troubles.map(each =>
    holding(element("div", "answers alert bad"),
      holding(element("p"),
        element("small", "", say("notBooked", each.driver, clock.format(each.at))),
        element("strong", "", each.request?.text ?? (each.load ? nameOf(each.load) : "")), ` ${each.text}`),
      start.books && each.load && each.task !== "count" && button(say("retake"), "retake", each.id),
      start.books && each.request && button(say("resend"), "resend", each.id),
      start.books && button(say("discard"), "discard", each.id, "danger"))));
}

function drawOptions({desk, advice, waiting, confirming}) {
  const {load, task} = desk;
  const report = start.books && advice.report;
  fill("options", null, waiting.length > 0 ? [] : [
    load && task !== "count" && button(say("cancel"), "cancel"),
    start.batches && task === "putAway" && load?.product && !load.batch && button(say("typeBatch"), "typeBatch"),
    task === "pick" && desk.delivery && button(say("leave"), "delivery", null),
    report && (confirming === advice.place
      ? button(say(`${report}.yes`, advice.place), report, advice.place, "danger")
      : button(say(report, advice.place), "confirm", advice.place)),
  ]);
  fill("choices", null, advice.heading && element("h2", "", advice.heading), (advice.choices ?? []).map(each =>
    holding(Object.assign(button("", each.verb, each.value), {ariaPressed: each.chosen ?? null}), element("span", "", each.label), element("span", "", each.note))));
}

export function draw(view) {
  const root = document.getElementById("handheld");
  root.dataset.task = view.task;
  root.querySelectorAll(".tasks button").forEach(tab => (tab.ariaPressed = tab.dataset.task === view.task));
  document.getElementById("scan").placeholder = say(view.typingBatch ? "field.batch" : "field");
  fill("signal", view.said?.tone ?? "", view.said?.text);
  [drawLink, drawInstruction, drawQuestion, drawAmount, drawLast, drawTroubles, drawOptions].forEach(part => part(view));
}
