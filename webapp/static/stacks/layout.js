// On the Layout page, the map's card joins and separates the chosen stack and its neighbours.
import { pairOf } from './map-floor.js';

const form = document.querySelector('.map-card form');
const map = form?.closest('stack-map');
/** The stack that waits to be joined with one that is chosen later. */
let waiting;

function button(verb, other) {
  const className = other === waiting ? 'button primary' : 'button';
  const element = Object.assign(document.createElement('button'), { type: 'button', className });
  element.textContent = form.querySelector('.neighbours').dataset[verb].replace('{0}', () => other.name);
  Object.assign(element.dataset, { call: 'pairStacks', verb, value: other.name });
  return element;
}

function show(stack) {
  const { block } = stack.row;
  const place = block.indexOf(stack);
  const candidates = [...new Set([waiting, block[place - 1], block[place + 1]])];
  form.querySelector('.neighbours').replaceChildren(
    ...candidates.filter(other => other && other !== stack && !pairOf(stack, other)).map(other => button('join', other)),
    ...stack.pairs.map(pair => button('separate', pair.a === stack ? pair.b : pair.a)));
  form.querySelector('.join-other').hidden = stack.pairs.length === 2;
  form.querySelector('.join-hint').hidden = stack !== waiting;
  form.elements.capacity.value = form.elements.seen.value = stack.capacity;
}

if (map) {
  map.addEventListener('stackselect', event => show(event.detail));
  form.querySelector('.join-other').addEventListener('click', () => show(waiting = map.selected));
  if (map.selected) show(map.selected);
}
