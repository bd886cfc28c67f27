// Draws the floor. All shapes of one kind in a row of stacks are one path, so that thousands of
// stacks need only hundreds of elements.
import { pairOf, stateOf } from './map-floor.js';
import { PITCH, spotOf, TOP } from './map-geometry.js';

const LANE = PITCH - 1.5;
const KINDS = ['lane', 'partly', 'full', 'reserved', 'planned', 'blocked', 'cross', 'top', 'top-planned', 'on-hold', 'wall', 'joint', 'pin'];

export function svg(name, attributes, text) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text !== undefined) element.textContent = text;
  return element;
}

const at = (stack, u, v) => spotOf(stack, u, v).map(part => +part.toFixed(1)).join(' ');
const box = (stack, u, v, width, height) =>
  `M${at(stack, u, v)}L${at(stack, u + width, v)} ${at(stack, u + width, v + height)} ${at(stack, u, v + height)}z`;
const MIDDLE = LANE / 2;
const sideBySide = pair => pair.a.row === pair.b.row && Math.abs(pair.a.lane - pair.b.lane) === 1;

/** With `joints`, the strip above the stacks shows which pairs are contiguous instead of their tops. */
export function drawFloor(map, floor, after, joints) {
  const drawn = [];
  for (const { name, x, y, width, height } of map.departments) {
    drawn.push(svg('rect', { class: 'department', x, y, width, height, rx: 6 }));
    drawn.push(svg('text', { class: 'department-name', x: x + 10, y: y + 15 }, name));
  }
  for (const row of map.rows) {
    const paths = Object.fromEntries(KINDS.map(kind => [kind, '']));
    for (const stack of row.stacks) {
      drawStack(paths, stack, after);
      drawPair(paths, stack, row.stacks[stack.lane + 1], after, joints);
    }
    if (!floor.real) drawn.push(svg('text', { class: 'block-name', x: row.x, y: row.y - TOP - 3 }, (row.from > 0 ? '… ' : '') + row.block[0].block));
    drawn.push(...KINDS.filter(kind => paths[kind]).map(kind => svg('path', { class: kind, d: paths[kind] })));
    if (after && !floor.real) drawn.push(...productNames(row));
  }
  const far = floor.pairs.filter(pair => !sideBySide(pair));
  return [...drawn, ...far.flatMap(pair => drawFarPair(pair, after, joints))];
}

function drawStack(paths, stack, after) {
  const { depth, capacity } = stack;
  const state = stateOf(stack, after);
  const deep = columns => Math.min(depth, depth * columns / Math.max(1, capacity));
  const held = deep(stack.lot?.columns ?? 0);
  paths[stack.blocked ? 'blocked' : 'lane'] += box(stack, 0, 0, LANE, depth);
  if (stack.lot) paths[held < depth ? 'partly' : 'full'] += box(stack, 0, 0, LANE, held);
  if (stack.lot?.held) paths['on-hold'] += box(stack, 0, 0, LANE, deep(stack.lot.held));
  if (stack.reserved) paths.reserved += box(stack, 0, held, LANE, depth - held);
  if (state === 'planned') paths.planned += box(stack, 0, held, LANE, Math.min(depth - held, deep(stack.step.ground)));
  if (stack.blocked) paths.cross += `M${at(stack, 0, 0)}L${at(stack, LANE, depth)}M${at(stack, LANE, 0)}L${at(stack, 0, depth)}`;
  if (stack.pinned) paths.pin += `M${at(stack, MIDDLE, 13)}l-3.6 -6a4.2 4.2 0 1 1 7.2 0z`;
}

/** On a real floor without any tops, a wall between all lanes would hide them. */
function drawPair(paths, left, right, after, joints) {
  const pair = right && pairOf(left, right);
  const { strip } = left;
  const bar = box(left, MIDDLE + 0.8, strip + 1, PITCH - 1.6, TOP - 2);
  const reach = strip > 0 ? strip + TOP : Math.max(left.depth, right?.depth);
  if (right && !pair) paths.wall += `M${at(right, -0.75, strip)}L${at(right, -0.75, reach)}`;
  else if (pair && joints) paths.joint += `M${at(left, MIDDLE + 1, strip + TOP)}C${at(left, MIDDLE + 1, strip)} ${at(left, MIDDLE + 9, strip)} ${at(left, MIDDLE + 9, strip + TOP)}`;
  else if (pair?.planned && after) paths['top-planned'] += bar;
  else if (pair?.lot) paths[pair.lot.held ? 'on-hold' : 'top'] += bar;
}

/** A pair that the map could not put side by side is a thread, with its top as a mark at each end. */
function drawFarPair({ a, b, lot, planned }, after, joints) {
  const kind = after && planned ? 'top-planned' : lot ? 'top' : '';
  const ends = [a, b].map(stack => box(stack, MIDDLE - 2, stack.strip + 1, 4, TOP - 2)).join('');
  const thread = `M${at(a, MIDDLE, 0)}C${at(a, MIDDLE, -18)} ${at(b, MIDDLE, -18)} ${at(b, MIDDLE, 0)}`;
  const wrapped = a.row.block === b.row.block && a.row !== b.row;
  return [
    ...(wrapped && !joints ? [] : [svg('path', { class: 'thread', d: thread })]),
    ...(kind && !joints ? [svg('path', { class: kind, d: ends })] : []),
  ];
}

/** Names each run of planned stacks in the aisle, as far as there is room before the next. */
function productNames(row) {
  const starts = row.stacks.filter(stack => stack.step && stack.step.product !== row.stacks[stack.lane - 1]?.step?.product);
  return starts.flatMap((stack, i) => {
    const letters = Math.floor(((starts[i + 1]?.origin[0] ?? row.x + row.width + 18) - stack.origin[0]) / 5.6);
    const name = [...stack.step.product];
    const shown = name.length <= letters ? name.join('') : name.slice(0, letters - 1).join('') + '…';
    return name.length > letters && letters < 5 ? []
      : [svg('text', { class: 'product-name', x: stack.origin[0], y: row.y + stack.depth + 9.5 }, shown)];
  });
}

/** Veils all but these stacks, and numbers them. `size` enlarges the numbers of a distant map. */
export function drawSequence(map, stacks, others, size) {
  const around = stack => box(stack, -0.75, Math.min(0, stack.strip), PITCH, stack.depth - Math.min(0, stack.strip) + 1);
  const veil = `M-5 -5h${map.width + 10}v${map.height + 10}H-5z` + [...new Set([...stacks, ...others])].map(around).join('');
  const spot = stack => spotOf(stack, MIDDLE, stack.depth + (stack.lane % 2 ? 8 : -7) * size);
  const jumps = stacks.slice(1).map((stack, i) => pairOf(stack, stacks[i]) ? '' : `M${spot(stacks[i])}L${spot(stack)}`);
  return [
    svg('path', { class: 'veil', d: veil }),
    svg('path', { class: 'jump', d: jumps.join('') }),
    ...stacks.map((stack, i) => {
      const badge = svg('g', { class: 'order', transform: `translate(${spot(stack)}) scale(${size})` });
      badge.dataset.stack = stack.name;
      badge.append(svg('circle', { r: 7.5 }), svg('text', { y: 3.2 }, i + 1));
      return badge;
    }),
  ];
}

export function drawNames(stacks) {
  return stacks.map(stack => {
    const room = stack.depth - 3;
    const size = Math.min(5.5, 1.75 * room / stack.name.length);
    // It begins at the mouth or ends there, whichever keeps it from standing on its head.
    const angle = Math.atan2(-stack.out[1], -stack.out[0]) * 180 / Math.PI;
    const turned = angle >= 90 || angle < -90;
    const place = `translate(${spotOf(stack, MIDDLE, room + 1.5)}) rotate(${angle + (turned ? 180 : 0)}) translate(0 ${size / 3})`;
    return svg('text', { class: 'stack-name', transform: place, 'font-size': size, 'text-anchor': turned ? 'end' : 'start' }, stack.name);
  });
}

export function drawCursor(stack) {
  return svg('path', { class: 'cursor', d: box(stack, -1.5, -1.5, LANE + 3, stack.depth + 3) });
}
