// Draws the floor. All shapes of one kind in a row of stacks are one path, so that thousands of
// stacks need only hundreds of elements.
import { pairOf, stateOf } from './map-floor.js';
import { PITCH, TOP } from './map-geometry.js';

const LANE = PITCH - 1.5;
const KINDS = ['lane', 'partly', 'full', 'reserved', 'planned', 'blocked', 'cross', 'top', 'top-planned', 'on-hold', 'wall', 'joint', 'pin'];

export function svg(name, attributes, text) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text !== undefined) element.textContent = text;
  return element;
}

const box = (x, y, width, height) => `M${x} ${y}h${width}v${height.toFixed(1)}h${-width}z`;
const middle = stack => stack.x + LANE / 2;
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
    drawn.push(svg('text', { class: 'block-name', x: row.x, y: row.y - TOP - 3 }, (row.from > 0 ? '… ' : '') + row.block[0].block));
    drawn.push(...KINDS.filter(kind => paths[kind]).map(kind => svg('path', { class: kind, d: paths[kind] })));
    if (after) drawn.push(...productNames(row));
  }
  const far = floor.pairs.filter(pair => !sideBySide(pair));
  return [...drawn, ...far.flatMap(pair => drawFarPair(pair, after, joints))];
}

function drawStack(paths, stack, after) {
  const { x, y, depth, capacity } = stack;
  const state = stateOf(stack, after);
  const deep = columns => Math.min(depth, depth * columns / Math.max(1, capacity));
  const held = deep(stack.lot?.columns ?? 0);
  paths[stack.blocked ? 'blocked' : 'lane'] += box(x, y, LANE, depth);
  if (stack.lot) paths[held < depth ? 'partly' : 'full'] += box(x, y, LANE, held);
  if (stack.lot?.held) paths['on-hold'] += box(x, y, LANE, deep(stack.lot.held));
  if (stack.reserved) paths.reserved += box(x, y + held, LANE, depth - held);
  if (state === 'planned') paths.planned += box(x, y + held, LANE, Math.min(depth - held, deep(stack.step.ground)));
  if (stack.blocked) paths.cross += `M${x} ${y}l${LANE} ${depth}m0 ${-depth}l${-LANE} ${depth}`;
  if (stack.pinned) paths.pin += `M${middle(stack)} ${y + 13}l-3.6 -6a4.2 4.2 0 1 1 7.2 0z`;
}

function drawPair(paths, left, right, after, joints) {
  const pair = right && pairOf(left, right);
  const bar = box(middle(left) + 0.8, left.y - TOP + 1, PITCH - 1.6, TOP - 2);
  if (right && !pair) paths.wall += `M${right.x - 0.75} ${left.y - TOP}v${TOP + Math.max(left.depth, right.depth)}`;
  else if (pair && joints) paths.joint += `M${middle(left) + 1} ${left.y}a4 5.5 0 0 1 8 0`;
  else if (pair?.planned && after) paths['top-planned'] += bar;
  else if (pair?.lot) paths[pair.lot.held ? 'on-hold' : 'top'] += bar;
}

/** A pair that the map could not put side by side is a thread, with its top as a mark at each end. */
function drawFarPair({ a, b, lot, planned }, after, joints) {
  const kind = after && planned ? 'top-planned' : lot ? 'top' : '';
  const ends = [a, b].map(stack => box(middle(stack) - 2, stack.y - TOP + 1, 4, TOP - 2)).join('');
  const thread = `M${middle(a)} ${a.y}C${middle(a)} ${a.y - 18} ${middle(b)} ${b.y - 18} ${middle(b)} ${b.y}`;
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
    const letters = Math.floor(((starts[i + 1]?.x ?? row.x + row.width + 18) - stack.x) / 5.6);
    const name = [...stack.step.product];
    const shown = name.length <= letters ? name.join('') : name.slice(0, letters - 1).join('') + '…';
    return name.length > letters && letters < 5 ? []
      : [svg('text', { class: 'product-name', x: stack.x, y: stack.y + stack.depth + 9.5 }, shown)];
  });
}

/** Veils all but these stacks, and numbers them. `size` enlarges the numbers of a distant map. */
export function drawSequence(map, stacks, others, size) {
  const around = stack => box(stack.x - 0.75, stack.y - TOP, PITCH, stack.depth + TOP + 1);
  const veil = box(-5, -5, map.width + 10, map.height + 10) + [...new Set([...stacks, ...others])].map(around).join('');
  const spot = stack => [middle(stack), stack.y + stack.depth + (stack.lane % 2 ? 8 : -7) * size];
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
    const place = `translate(${middle(stack) + size / 3} ${stack.y + room + 1.5}) rotate(-90)`;
    return svg('text', { class: 'stack-name', transform: place, 'font-size': size }, stack.name);
  });
}

export function drawCursor(stack) {
  return svg('rect', { class: 'cursor', x: stack.x - 1.5, y: stack.y - 1.5, width: LANE + 3, height: stack.depth + 3, rx: 1.5 });
}
