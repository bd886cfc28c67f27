/** What a scan or a press means. In every task the load is scanned first, and the scan of a stack books it. */
import {nameOf, say, start} from "./context.js";
import {get, pallet, Refused} from "./server.js";

const PARTS = ["product", "unknownGtin", "batch", "expires", "pallet"];

/** The batch that was typed stays for its product, and gives way to a label's. */
export const batchOf = ({load, typed}) => load.batch ?? (typed && typed.product === load.product ? typed.batch : null);

function ask(turn, path, body, more) {
  const {at, pass} = turn.item;
  turn.request = {path, body, at, pass, ...more};
}

function book(turn, path, body, text) {
  const {load} = turn.desk;
  ask(turn, path, {...body, reference: `scan ${turn.item.id}`}, {text, load, timed: true});
  if (load.doubt) {
    const {request} = turn;
    turn.request = null;
    turn.fail(load.doubt, {request: {...request, load: {...load, doubt: null}}});
  }
}

/** A load that is left without a stack may well have been set down. */
function putDown(turn) {
  const {load, task} = turn.desk;
  if (load && !load.trouble && task !== "count" && start.books) {
    const text = load.doubt ?? say("noStack", nameOf(load));
    if (!turn.watched || (load.pallet && task === "putAway")) turn.keep(text, {load});
    turn.tell("warn", text);
  }
  turn.desk.load = null;
}

/** The barcodes of one label add up. One that contradicts them begins the next load. */
async function takeUp(turn, scan) {
  const {desk} = turn;
  const given = Object.fromEntries(PARTS.filter(part => scan[part]).map(part => [part, scan[part]]));
  const known = desk.task === "putAway" ? null : await pallet(scan.pallet);
  if (known) Object.assign(given, {product: known.product, batch: known.batch ?? given.batch});
  const held = desk.load;
  const differs = part => held[part] && given[part] && held[part].toLowerCase() !== given[part].toLowerCase();
  const otherKind = held && ((held.product && given.unknownGtin) || (held.unknownGtin && given.product));
  const completes = held && !held.product && !held.chosen;
  if (held && ((held.trouble && !completes) || held.chosen || otherKind || PARTS.some(differs))) putDown(turn);
  desk.load = {...desk.load, ...given};
  desk.load.unknown = desk.load.unknownGtin;
  if (given.unknownGtin) turn.tell("bad", say("unknown", given.unknownGtin));
}

/** Unseen, it spoils the load that it may belong to. */
function unreadable(turn, text) {
  if (!turn.watched) turn.desk.load = {...turn.desk.load, doubt: text};
  turn.tell("bad", text);
}

/**
 * The columns that a driver takes at a stack: the very pallet if the book knows it, and else the product's. A top has no
 * label of its own, and goes before the stack that bears it.
 */
async function source({desk: {load}, item}, stack) {
  if (load.pallet && (!load.product || (await pallet(load.pallet)))) return {pallet: load.pallet};
  const there = (await get("places", {stack})).contents.filter(each => each.product === load.product);
  if (load.pallet && there.length > 0 && there.every(each => each.pallets.length === each.columns)) return {pallet: load.pallet};
  const batch = there.some(each => each.batch) ? load.batch : null;
  const fitting = there.filter(each => !batch || each.batch?.toLowerCase() === batch.toLowerCase()).map(each => each.place);
  return {product: load.product, batch, stack: fitting.includes(item.shown) ? item.shown : (fitting.at(-1) ?? stack)};
}

const amountOf = ({desk, item}) => (desk.load.pallet ? 1 : item.quantity);
const describe = (turn, key, ...places) => say(key, amountOf(turn), nameOf(turn.desk.load), ...places);

const AT_STACK = {
  putAway(turn, stack) {
    const {load} = turn.desk;
    if (!load.product) return turn.fail(say("productFirst", stack));
    const {product, expires} = load;
    const batch = batchOf(turn.desk);
    const text = say("into", amountOf(turn), nameOf({...load, batch}), stack);
    book(turn, "put-aways", {product, stack, columns: amountOf(turn), batch, expires, pallet: load.pallet}, text);
  },

  async pick(turn, stack) {
    const from = await source(turn, stack);
    book(turn, "shipments", {...from, columns: amountOf(turn), delivery: turn.desk.delivery}, describe(turn, "outOf", from.stack ?? stack));
  },

  async move(turn, stack) {
    const {desk} = turn;
    const stands = (await pallet(desk.load.pallet))?.stack;
    if (stands?.split("+").includes(stack)) return;
    const from = desk.load.from ?? (await source(turn, stack));
    if (!desk.load.from && !from.pallet) {
      desk.load = {...desk.load, from};
    } else if (from.stack !== stack) {
      const {stack: origin, ...cargo} = from;
      book(turn, "moves", {...cargo, from: origin, to: stack, columns: amountOf(turn)}, describe(turn, "moved", origin ?? stands ?? "?", stack));
    }
  },
};

/** A stack that holds one product needs no scan of it. */
async function beginCount({desk}, stack) {
  const products = new Set((await get("places", {stack})).contents.filter(each => each.place === stack).map(each => each.product));
  const scannedFirst = desk.load && !desk.load.chosen && !desk.stack;
  if (!scannedFirst) desk.load = products.size === 1 ? {product: [...products][0], chosen: true} : null;
  Object.assign(desk, {stack, place: stack});
}

async function atStack(turn, stack) {
  const {desk} = turn;
  if (desk.task === "count") return beginCount(turn, stack);
  if (!start.books) return turn.tell("bad", say("onlyLooks"));
  if (!desk.load) {
    if (!turn.watched) turn.keep(say("loadFirst", stack));
    return turn.tell("bad", say("loadFirst", stack));
  }
  if (!desk.load.product && !desk.load.pallet) return turn.fail(desk.load.doubt ?? say("productFirst", stack));
  return AT_STACK[desk.task](turn, stack);
}

const VERBS = {
  async scan(turn, code) {
    const {desk} = turn;
    const scan = await get("scans", {code});
    const goods = PARTS.some(part => scan[part]);
    const wantsStack = desk.task === "count" ? !desk.stack : Boolean(desk.load);
    if (scan.stack && (wantsStack || !(goods || scan.delivery))) return atStack(turn, scan.stack);
    if (scan.delivery && (!goods || (desk.task === "pick" && !desk.delivery))) return VERBS.delivery(turn, scan.delivery);
    if (goods) return takeUp(turn, scan);
    desk.load = {...(desk.load?.chosen ? null : desk.load), unknown: code};
    unreadable(turn, say("unknown", code));
  },

  /** The driver says what an unknown code is: "product", "pallet", or with neither a slip. */
  name({desk}, part) {
    const {unknown, unknownGtin, doubt, ...rest} = desk.load ?? {};
    const load = part === "product" && rest.product ? {product: unknown} : {...rest, ...(part && unknown && {[part]: unknown})};
    desk.load = PARTS.some(each => load[each]) && (part || !unknownGtin) ? load : null;
  },

  task({desk}, task) {
    if (task === "count" || desk.task === "count") Object.assign(desk, {load: null, stack: null, place: null});
    Object.assign(desk, {task, load: desk.load && {...desk.load, from: null}});
  },

  delivery(turn, delivery) {
    putDown(turn);
    Object.assign(turn.desk, {task: "pick", delivery, stack: null, place: null});
  },

  batch({desk}, batch) {
    desk.typed = batch && desk.load ? {product: desk.load.product, batch} : null;
  },

  cancel({desk}) {
    desk.load = null;
  },

  /** One line of a count. */
  choose({desk}, {place, product, batch}) {
    Object.assign(desk, {place, load: product ? {product, batch, chosen: true} : null});
  },

  async count(turn, columns) {
    const {place, load} = turn.desk;
    if (place && !load && columns === 0 && !(await get("places", {stack: place})).contents.some(each => each.place === place)) {
      return turn.tell("good", say("count.empty", place));
    }
    if (!place || !load?.product) return turn.fail(say(place ? "productFirst" : "count.stack", place));
    const {product, batch} = load;
    book(turn, "counts", {stack: place, product, batch, columns}, say("counted", columns, nameOf({product, batch}), place));
  },

  undo(turn, {entry, text}) {
    ask(turn, "reversals", {entry}, {text: say("undoing", text), done: say("undone", text), timed: true});
  },

  unusable(turn, stack) {
    ask(turn, "unusable-stacks", {stack}, {text: say("unusable", stack), done: say("reported", stack)});
  },

  unreachable(turn, stack) {
    turn.desk.load = null;
    ask(turn, "unreachable-stacks", {stack}, {text: say("unreachable", stack), done: say("reported", stack)});
  },

  resend(turn, id) {
    const request = turn.open.find(each => each.id === id)?.request;
    if (request) turn.request = {...request, pass: request.pass ?? turn.item.pass, trouble: id};
  },

  /** Takes a trouble's load back in hand. The trouble ends when that is booked. */
  retake(turn, id) {
    const trouble = turn.open.find(each => each.id === id);
    if (!trouble) return;
    putDown(turn);
    Object.assign(turn.desk, {task: trouble.task, delivery: trouble.delivery, load: {...trouble.load, doubt: null, trouble: id}});
  },
};

export async function interpret(turn) {
  try {
    await VERBS[turn.item.verb](turn, turn.item.value);
  } catch (fault) {
    if (!(fault instanceof Refused)) throw fault;
    unreadable(turn, fault.message);
  }
}
