/**
 * All that the device knows, in one item of its storage, so that each step is kept whole or not at all.
 *
 * waiting     scans and presses that are not yet dealt with, the oldest first
 * troubles    those that could not be booked, until somebody settles them
 * desks       by driver, what their scans so far have come to
 * quantities  by driver, what one scan of a stack books
 */
import {now, start} from "./context.js";

const KEY = `stackyard.handheld.${start.site}`;
const SHIFT = 12 * 3600_000;

export const read = () => JSON.parse(localStorage.getItem(KEY)) ?? {waiting: [], troubles: [], desks: [], quantities: []};

/** Reads afresh, since a second tab may be at work. */
export function change(edit) {
  const state = read();
  edit(state);
  localStorage.setItem(KEY, JSON.stringify(state));
}

export const own = (list, driver) => list.find(each => each.driver === driver);
export const withOwn = (list, mine) => [...list.filter(each => each.driver !== mine.driver), mine];

/** A new shift begins with empty hands, and so does a load whose trouble has been settled. */
export function deskOf(state, driver, at = now()) {
  const kept = own(state.desks, driver);
  const desk = kept && at - kept.at < SHIFT ? {...kept} : {driver, task: "putAway"};
  if (desk.load?.trouble && !state.troubles.some(each => each.id === desk.load.trouble)) desk.load = null;
  return desk;
}

export const quantityOf = state => own(state.quantities, start.driver)?.quantity ?? 1;

/** Its id becomes the reference of what it books. A page over plain HTTP has no randomUUID. */
export function enqueue(verb, value, more = {}) {
  const id = [...crypto.getRandomValues(new Uint32Array(3))].map(part => part.toString(36)).join("");
  change(state =>
    state.waiting.push({id, at: now(), driver: start.driver, pass: start.pass, quantity: quantityOf(state), verb, value, ...more}));
}
