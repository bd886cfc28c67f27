// Lays the map out as the floor really lies, and draws what only such a map has.
import { PITCH } from './map-geometry.js';
import { svg } from './map-drawing.js';

const MARGIN = 45;

/** Of a stack without a far end, in widths of a lane. */
const USUAL_DEPTH = 4;

/** Where no two stacks of a block tell it, in metres. */
const USUAL_PITCH = 1.4;

/** No map is drawn larger, however close two stacks stand. */
const LARGEST = 200_000;

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const length = a => Math.hypot(...a);
const unit = a => (length(a) === 0 ? [1, 0] : plus([0, 0], a, 1 / length(a)));
const pair = ({ x, y }) => [x, y];
const median = values => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

/** The metres between neighbouring positions. */
function pitchOf(blocks) {
  const steps = blocks.flatMap(block => block.slice(1).map((stack, i) => length(minus(stack.mouth, block[i].mouth)) / (stack.position - block[i].position)));
  return median(steps.filter(step => step > 0));
}

/** Away from the nearest aisle, or else across the row. */
function inwards(stack, block, aisles) {
  const offsets = aisles.map(({ from, to }) => {
    const way = minus(pair(to), pair(from));
    const share = Math.min(1, Math.max(0, dot(minus(stack.mouth, pair(from)), way) / dot(way, way)));
    return minus(stack.mouth, plus(pair(from), way, share));
  });
  const away = offsets.sort((a, b) => length(a) - length(b))[0];
  const [x, y] = unit(minus(block.at(-1).mouth, block[0].mouth));
  const side = away && dot(away, [y, -x]) < 0 ? -1 : 1;
  return [side * y, -side * x];
}

/** Gives each stack its frame. A lane of the usual width is as wide as on the map without coordinates. */
export function arrangeReal(floor) {
  const { lanes, aisles, gates } = floor.real;
  floor.stacks.forEach((stack, i) => (stack.mouth = lanes[i].slice(0, 2)));
  const blocks = [...Map.groupBy(floor.stacks, stack => stack.block).values()].map(block => block.sort((a, b) => a.position - b.position));
  const usual = pitchOf(blocks) ?? USUAL_PITCH;
  floor.stacks.forEach((stack, i) => (stack.back = lanes[i].length > 2 && length(minus(lanes[i].slice(2), stack.mouth)) > 0 ? lanes[i].slice(2) : null));
  blocks.forEach(block => block.forEach(stack => (stack.back ??= plus(stack.mouth, inwards(stack, block, aisles), USUAL_DEPTH * usual))));

  const spots = [...floor.stacks.flatMap(stack => [stack.mouth, stack.back]), ...gates.map(gate => pair(gate.at)), ...aisles.flatMap(aisle => [pair(aisle.from), pair(aisle.to)])];
  const [least, most] = [Math.min, Math.max].map(pick => [0, 1].map(axis => spots.reduce((edge, spot) => pick(edge, spot[axis]), spots[0][axis])));
  const scale = Math.min(PITCH / usual, LARGEST / Math.max(1, length(minus(most, least))));
  const onMap = spot => plus([MARGIN, MARGIN], minus(spot, least), scale);

  const rows = blocks.map((block, index) => ({ block, stacks: block, from: 0, index }));
  for (const row of rows) {
    const wide = (pitchOf([row.block]) ?? usual) * scale / PITCH;
    const along = minus(row.block.at(-1).mouth, row.block[0].mouth);
    row.stacks.forEach((stack, lane) => {
      const out = unit(minus(stack.mouth, stack.back));
      const across = plus([0, 0], [out[1], -out[0]], dot([out[1], -out[0]], along) < 0 ? -wide : wide);
      const origin = plus(onMap(stack.back), across, -PITCH / 2);
      const depth = length(minus(stack.mouth, stack.back)) * scale;
      Object.assign(stack, { row, lane, depth, strip: 1, origin, across, out });
    });
  }
  const [width, height] = plus(onMap(most), [MARGIN, MARGIN]);
  return { rows, departments: [], width, height, scale, onMap };
}

const line = (map, from, to) => `M${map.onMap(from)}L${map.onMap(to)}`;

/** Beneath the stacks. */
export function drawAisles(map, floor) {
  const d = floor.real.aisles.map(aisle => line(map, pair(aisle.from), pair(aisle.to))).join('');
  return [svg('rect', { class: 'department', width: map.width, height: map.height, rx: 6 }), svg('path', { class: 'aisle', d })];
}

/** The gates, the blocks' names and a scale, in type that `size` keeps readable from afar. */
export function drawSigns(map, floor, size) {
  const sign = (spot, ...parts) => {
    const group = svg('g', { transform: `translate(${spot}) scale(${size})` });
    group.append(...parts);
    return group;
  };
  const metres = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].findLast(each => each * map.scale < map.width / 6) ?? 1;
  return [
    ...map.rows.map(({ stacks }) => {
      const { origin, out, across, depth, block } = stacks[Math.floor(stacks.length / 2)];
      return sign(plus(plus(origin, out, depth / 2), across, PITCH / 2), svg('text', { class: 'sign block-sign', y: 4 }, block));
    }),
    ...floor.real.gates.map(gate => {
      const mark = svg('path', { class: gate.line ? 'gate-line' : 'gate-door', d: gate.line ? 'M0 -7l7 12h-14z' : 'M-5.5 -5.5h11v11h-11z' });
      mark.append(svg('title', {}, gate.name));
      return sign(map.onMap(pair(gate.at)), mark);
    }),
    svg('path', { class: 'ruler', d: `M${MARGIN} ${map.height - 12}v6h${metres * map.scale}v-6` }),
    sign([MARGIN + metres * map.scale, map.height - 6], svg('text', { class: 'ruler-name', x: 5 }, `${metres} m`)),
  ];
}

/** The busier a stretch of way, the wider. */
export function drawTraffic(map, floor) {
  const most = floor.real.traffic.reduce((busiest, way) => Math.max(busiest, way[4]), 1);
  const byWidth = Map.groupBy(floor.real.traffic, way => Math.ceil(12 * way[4] / most));
  return [...byWidth].sort((a, b) => a[0] - b[0]).map(([width, ways]) =>
    svg('path', { class: 'traffic', 'stroke-width': width, d: ways.map(way => line(map, way.slice(0, 2), way.slice(2, 4))).join('') }));
}
