/**
 * Deals with what waits, strictly in order. A scan is first read, which books nothing. The request that it comes to is
 * stored before it is sent, so that one that has lost its answer goes out again unchanged, and is booked once.
 */
import {now, say, start} from "./context.js";
import {interpret} from "./desk.js";
import {change, deskOf, read, withOwn} from "./memory.js";
import {post, Refused} from "./server.js";

/** So long a driver is taken to be looking at the screen. */
const WATCHED = 4000;

/** One item's effect on its driver's desk and on the troubles. */
class Turn {
  troubles = [];

  constructor(state, item) {
    this.item = item;
    this.open = state.troubles;
    this.desk = {...deskOf(state, item.driver, item.at), at: item.at, said: null};
  }

  get watched() {
    return this.item.driver === start.driver && now() - this.item.at < WATCHED && read().waiting.length === 1;
  }

  tell(tone, text) {
    this.desk.said = {id: this.item.id, tone, text};
  }

  /** Leaves something for a person to settle. */
  keep(text, more = {}) {
    const {id, at, driver} = this.item;
    const {task, delivery} = this.desk;
    const fresh = `${id}.${this.troubles.length}`;
    const trouble = {at, driver, task, delivery, text, id: more.load?.trouble ?? fresh, ...more};
    this.troubles.push(trouble);
    return trouble;
  }

  /** A driver who is watching keeps the load, and can try another stack. */
  fail(text, more = {}) {
    const load = more.request ? more.request.load : this.desk.load;
    const {id} = this.keep(text, {load, ...more});
    this.desk.load = load && this.watched ? {...load, trouble: id} : null;
    this.tell("bad", text);
  }
}

async function send(turn) {
  const {item, desk} = turn;
  const {request} = item;
  // The server's own clock is better for what happens just now.
  const late = request.timed && now() - request.at > WATCHED;
  try {
    const answer = await post(request.path, {...request.body, at: late ? new Date(request.at).toISOString() : undefined}, request.pass);
    turn.settled = request.trouble ?? request.load?.trouble;
    if (request.load && item.verb !== "resend") desk.load = null;
    if (request.path === "reversals") desk.last = null;
    else if (answer.entry) desk.last = {entry: answer.entry.id, text: request.text, at: request.at};
    const deviation = answer.deviation ? ` ${say(`deviation.${answer.deviation}`)}` : "";
    turn.tell(deviation ? "warn" : "good", (request.done ?? say("booked", request.text)) + deviation);
  } catch (fault) {
    if (!(fault instanceof Refused)) throw fault;
    // A pass that no longer counts leaves it to whoever is logged in.
    const again = {...request, pass: fault.status === 403 ? null : request.pass};
    if (item.verb === "resend") {
      turn.keep(fault.message, {...turn.open.find(each => each.id === request.trouble), text: fault.message, request: again});
      turn.tell("bad", fault.message);
    } else if (turn.watched && !request.load) {
      turn.tell("bad", fault.message);
    } else {
      turn.fail(fault.message, {request: again});
    }
  }
}

function record(state, turn) {
  const [head] = state.waiting;
  if (head?.id !== turn.item.id || Boolean(head.request) !== Boolean(turn.item.request)) return;
  if (turn.request) head.request = turn.request;
  else state.waiting.shift();
  const gone = [turn.settled, ...turn.troubles.map(each => each.id)];
  state.troubles = [...state.troubles.filter(each => !gone.includes(each.id)), ...turn.troubles];
  state.desks = withOwn(state.desks, turn.desk);
}

/** Goes on until nothing waits, or throws Unanswered. */
export async function work(afterEach) {
  for (let state = read(); state.waiting.length > 0; state = read()) {
    const turn = new Turn(state, state.waiting[0]);
    await (turn.item.request ? send(turn) : interpret(turn));
    change(present => record(present, turn));
    afterEach();
  }
}
