// On the Layout page, the map's card joins and separates the chosen stack and its neighbours.
import { pairOf } from './map-floor.js';

const form = document.querySelector('.map-card form');
const map = form?.closest('stack-map');
let chosen;

function button(verb, other) {
  const element = Object.assign(document.createElement('button'), { type: 'button', className: 'button' });
  element.textContent = form.querySelector('.neighbours').dataset[verb].replace('{0}', () => other.name);
  Object.assign(element.dataset, { call: 'pairStacks', verb, value: other.name });
  return element;
}

function awaitSecond(waiting) {
  form.querySelector('.join-other').ariaPressed = waiting;
  form.querySelector('.join-hint').hidden = !waiting;
}

function show(stack) {
  const first = chosen;
  const joining = form.querySelector('.join-other').ariaPressed === 'true' && first !== stack;
  awaitSecond(false);
  if (joining) {
    map.select(first);
    window.pairStacks({ verb: 'join', value: stack.name });
    return;
  }
  chosen = stack;
  const block = stack.row.block;
  const beside = [-1, 1].map(side => block[block.indexOf(stack) + side]).filter(other => other && !pairOf(stack, other));
  form.querySelector('.neighbours').replaceChildren(
    ...stack.pairs.map(pair => button('separate', pair.a === stack ? pair.b : pair.a)),
    ...beside.map(other => button('join', other)));
  form.querySelector('.join-other').hidden = stack.pairs.length === 2;
  form.elements.capacity.value = form.elements.seen.value = stack.capacity;
}

if (map) {
  map.addEventListener('stackselect', event => show(event.detail));
  form.querySelector('.join-other').addEventListener('click', event => awaitSecond(event.target.ariaPressed !== 'true'));
  if (map.selected) show(map.selected);
}
