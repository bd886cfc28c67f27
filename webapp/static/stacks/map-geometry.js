// Finds each stack a place on the page. Blocks are rows of lanes that open downwards to an aisle,
// and fill their department from left to right, as departments fill the map.

export const PITCH = 10;
export const TOP = 7;
const LABEL = 14;
const AISLE = 13;
const BLOCK_GAP = 18;
const MARGIN = 10;
const HEADING = 18;
const SHALLOWEST = 16;
const DEEPEST = 34;
const LARGEST_SCALE = 3;
/** A map may be this much smaller to keep every block in one row. */
const WRAP_COST = 0.75;

/** A spot of a stack: so far across its lane, and so far from its back towards its mouth. */
export const spotOf = ({ origin, across, out }, u, v) => [origin[0] + u * across[0] + v * out[0], origin[1] + u * across[1] + v * out[1]];

export const centreOf = stack => spotOf(stack, PITCH / 2, stack.depth / 2);

/** Gives each stack its frame, depth and the strip of its tops, for a view of that size in pixels. */
export function arrange(floor, width, height) {
  const largest = floor.stacks.reduce((most, stack) => Math.max(most, stack.capacity), 1);
  for (const stack of floor.stacks) {
    stack.depth = Math.round(SHALLOWEST + (DEEPEST - SHALLOWEST) * stack.capacity / largest);
  }
  const departments = [...grouped(floor.stacks, 'department')].map(([name, stacks]) => ({
    name,
    blocks: [...grouped(stacks, 'block').values()].map(block => block.sort((a, b) => a.position - b.position)),
  }));
  const longest = departments.flatMap(each => each.blocks).reduce((most, block) => Math.max(most, block.length), 1);
  const merit = lanes => {
    const size = pack(departments, lanes);
    return scaleToFit(size, width, height) * (lanes < longest ? WRAP_COST : 1);
  };
  let best = { lanes: longest, merit: merit(longest) };
  for (let lanes = 12; lanes < 3 * floor.stacks.length + 12; lanes = Math.ceil(lanes * 1.04)) {
    const tried = merit(lanes);
    if (tried > best.merit) best = { lanes, merit: tried };
  }
  return place(pack(departments, best.lanes));
}

export function scaleToFit(box, width, height) {
  return Math.min(LARGEST_SCALE, width / box.width, height / box.height);
}

function grouped(stacks, field) {
  const groups = new Map();
  for (const stack of stacks) {
    if (!groups.has(stack[field])) groups.set(stack[field], []);
    groups.get(stack[field]).push(stack);
  }
  return groups;
}

function pack(departments, lanes) {
  const boxes = departments.map(({ name, blocks }) => {
    const rows = blocks.flatMap(block => rowsOf(block, lanes));
    const inner = shelve(rows, lanes * PITCH, BLOCK_GAP, 0);
    const width = Math.max(inner.width, 8 * name.length) + 2 * MARGIN;
    return { name, rows, width, height: inner.height + HEADING };
  });
  return { departments: boxes, ...shelve(boxes, lanes * PITCH + 2 * MARGIN, MARGIN, MARGIN) };
}

/** A block that is too long is cut into rows of about equal length. */
function rowsOf(block, lanes) {
  const length = Math.ceil(block.length / Math.ceil(block.length / lanes));
  const rows = [];
  for (let from = 0; from < block.length; from += length) {
    const to = Math.min(block.length, from + length);
    let depth = 0;
    for (let i = from; i < to; i++) depth = Math.max(depth, block[i].depth);
    const width = Math.max((to - from) * PITCH, Math.min(lanes * PITCH, 7 * block[0].block.length));
    rows.push({ block, from, to, width, height: LABEL + TOP + depth + AISLE });
  }
  return rows;
}

function shelve(boxes, limit, across, down) {
  let [x, y, width, height] = [0, 0, 1, 0];
  for (const box of boxes) {
    if (x > 0 && x + box.width > limit) [x, y] = [0, height + down];
    [box.x, box.y] = [x, y];
    width = Math.max(width, x + box.width);
    height = Math.max(height, y + box.height);
    x += box.width + across;
  }
  return { width, height: Math.max(1, height) };
}

function place(map) {
  map.rows = [];
  map.departments.forEach((department, i) => {
    if (map.departments[i + 1]?.y !== department.y) department.width = map.width - department.x;
    for (const row of department.rows) {
      row.x += department.x + MARGIN;
      row.y += department.y + HEADING + LABEL + TOP;
      row.stacks = row.block.slice(row.from, row.to);
      row.index = map.rows.push(row) - 1;
      row.stacks.forEach((stack, lane) => Object.assign(stack, { origin: [row.x + lane * PITCH, row.y], across: [1, 0], out: [0, 1], strip: -TOP, row, lane }));
    }
  });
  return map;
}

export function stackAt(map, x, y) {
  const holds = ({ origin, across, out, depth, strip }) => {
    const [dx, dy] = [x - origin[0], y - origin[1]];
    const u = (dx * across[0] + dy * across[1]) / (across[0] ** 2 + across[1] ** 2);
    const v = dx * out[0] + dy * out[1];
    return u >= 0 && u < PITCH && v >= Math.min(0, strip) && v <= depth;
  };
  return map.rows.find(row => row.stacks.some(holds))?.stacks.find(holds);
}

/** The stack that an arrow key leads to: the next of its row, or else the nearest that way. */
export function neighbour(map, stack, across, down) {
  const [x, y] = centreOf(stack);
  const step = Math.round((stack.across[0] * across + stack.across[1] * down) / Math.hypot(...stack.across));
  if (step !== 0) {
    return stack.row.stacks[stack.lane + step] ?? map.rows[stack.row.index + step]?.stacks.at(step > 0 ? 0 : -1);
  }
  const ahead = other => (centreOf(other)[0] - x) * across + (centreOf(other)[1] - y) * down;
  const aside = other => Math.abs((centreOf(other)[0] - x) * down + (centreOf(other)[1] - y) * across);
  const distance = other => 5 * ahead(other) + aside(other);
  return map.rows.filter(row => row !== stack.row).flatMap(row => row.stacks).filter(other => ahead(other) > PITCH)
    .reduce((nearest, other) => nearest && distance(nearest) <= distance(other) ? nearest : other, undefined);
}

export function boxAround(stacks) {
  const corners = stacks.flatMap(stack => [spotOf(stack, 0, 0), spotOf(stack, PITCH, stack.depth)]);
  const edge = (pick, axis) => corners.map(corner => corner[axis]).reduce((a, b) => pick(a, b));
  const [x, y] = [edge(Math.min, 0) - 6 * PITCH, edge(Math.min, 1) - 6 * PITCH];
  return { x, y, width: edge(Math.max, 0) + 6 * PITCH - x, height: edge(Math.max, 1) + 6 * PITCH - y };
}
