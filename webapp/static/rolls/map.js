import {stepThrough} from "./stepper.js";
import {date, element, number, words} from "../words.js";
import {blocking, SCALE, Yard} from "./yard.js";

/** Draws each strip as a lane from its back to its aisle, with rolls as wide as they are heavy. */
function draw(map) {
  const texts = map.dataset;
  const yard = new Yard(JSON.parse(texts.map));
  const aisles = map.querySelector(".aisles");
  const detail = map.querySelector("dialog");
  const largest = yard.strips.reduce((most, strip) => Math.max(most, strip.capacity), 1);
  const rows = new Map();
  let sought = "";

  const matches = ({name, order}) => [name, order.name, order.customer].some(text => text.toLowerCase().includes(sought));
  const load = strip => strip.rolls.reduce((kg, roll) => kg + roll.kg, 0);
  const summary = strip =>
    words(texts.strip, strip.name, strip.rolls.length, blocking(strip).filter(Boolean).length, load(strip), strip.capacity);

  function mark(roll, strip, ...classes) {
    const box = element("i", ["roll", roll.short && "short", ...classes].filter(Boolean).join(" "));
    box.style.setProperty("--date", roll.order.colour);
    box.style.width = `${(100 * roll.kg) / strip.capacity}%`;
    box.roll = roll;
    return box;
  }

  function drawStrip(strip) {
    const blocks = blocking(strip);
    const step = yard.next;
    const row = rows.get(strip);
    const faded = roll => sought && !matches(roll) && !strip.name.toLowerCase().includes(sought);
    const boxes = strip.rolls.map((roll, i) =>
      mark(roll, strip, blocks[i] && "blocking", faded(roll) && "faded", roll === step?.roll && "lifted"));
    if (strip === step?.to) boxes.push(mark(step.roll, strip, "landing"));
    row.querySelector(".lane").replaceChildren(...boxes);
    row.classList.toggle("from", strip === step?.from);
    row.classList.toggle("to", strip === step?.to);
    row.ariaLabel = summary(strip);
  }

  function open(strip) {
    const blocks = blocking(strip);
    detail.querySelector("h2").textContent = summary(strip);
    const lines = strip.rolls.map((roll, i) => {
      const line = element("tr");
      const {name, customer} = roll.order;
      [i + 1, roll.name, name, customer, date(roll.order.date), roll.kg].forEach(cell =>
        line.append(typeof cell === "number" ? element("td", "number", number(cell)) : element("td", "", cell)));
      line.cells[4].prepend(mark(roll, strip, blocks[i] && "blocking"));
      if (blocks[i]) line.cells[4].append(" ", element("span", "badge bad", texts.blocks));
      return line;
    });
    detail.querySelector("tbody").replaceChildren(...lines.reverse());
    detail.showModal();
  }

  function buildAisles() {
    const blocks = new Map();
    for (const strip of yard.strips) {
      if (!blocks.has(strip.aisle)) {
        blocks.set(strip.aisle, aisles.appendChild(element("div", "aisle")));
        aisles.lastChild.append(element("h3", "", words(texts.aisle, strip.aisle)));
      }
      const row = Object.assign(element("button", "strip"), {type: "button", tabIndex: rows.size ? -1 : 0});
      const lane = element("span", strip.small ? "lane small-rolls" : "lane");
      lane.style.width = `${(100 * strip.capacity) / largest}%`;
      row.append(element("span", "name", strip.name), lane);
      row.addEventListener("click", () => open(strip));
      blocks.get(strip.aisle).append(row);
      rows.set(strip, row);
      drawStrip(strip);
    }
  }

  /** Scrolls the map alone, and not the page. */
  function reveal(row) {
    const top = row ? row.getBoundingClientRect().top - aisles.getBoundingClientRect().top : 0;
    if (top < 0 || top > aisles.clientHeight - 30) aisles.scrollTop += top - aisles.clientHeight / 2;
  }

  function search(text) {
    sought = text.trim().toLowerCase();
    yard.strips.forEach(drawStrip);
    const found = sought ? aisles.querySelectorAll(".roll:not(.faded, .landing)") : [];
    const strips = new Set([...found].map(box => box.parentNode));
    map.querySelector("#roll-matches").textContent = sought && words(texts.found, found.length, strips.size);
    reveal(found[0]);
  }

  /** The map is one stop of the Tab key, and the arrow keys move within it. */
  function moveFocus(event) {
    const all = [...aisles.querySelectorAll(".strip")];
    const next = all[all.indexOf(event.target) + {ArrowDown: 1, ArrowUp: -1}[event.key]];
    if (!next) return;
    event.preventDefault();
    all.forEach(row => (row.tabIndex = row === next ? 0 : -1));
    next.focus();
  }

  buildAisles();
  map.querySelector(".date-scale").style.background = `linear-gradient(90deg in oklab, ${SCALE})`;
  if (yard.dates.length) {
    map.querySelector("#first-date").textContent = date(yard.dates[0]);
    map.querySelector("#last-date").textContent = date(yard.dates.at(-1));
  }
  map.querySelector("#roll-search").addEventListener("change", event => search(event.target.value));
  detail.querySelector("button").addEventListener("click", () => detail.close());
  aisles.addEventListener("keydown", moveFocus);
  aisles.addEventListener("mouseover", ({target}) => {
    const {roll} = target;
    if (roll) target.title = [roll.name, roll.order.customer, date(roll.order.date), `${number(roll.kg)} kg`].join(" · ");
  });
  if (yard.steps.length) {
    stepThrough(yard, changed => {
      changed.forEach(drawStrip);
      reveal(rows.get(yard.next?.from ?? yard.next?.to));
    });
  }
}

document.querySelectorAll("#strip-map").forEach(draw);
