/**
 * What the driver should do next, as the book has it now. It books nothing.
 *
 * above, place, below  the instruction, with the place in large type
 * stop                 whether the load must stay where it is
 * choices              what can be pressed in place of a scan
 * report               the verb by which the place can be reported
 */
import {number} from "../../words.js";
import {nameOf, say, start} from "./context.js";
import {batchOf} from "./desk.js";
import {get, inPath, pallet, Refused} from "./server.js";

const stop = text => ({stop: true, place: say("stop"), below: [text]});
const onTop = place => (place.includes("+") ? say("onTop") : null);

async function putAway(desk) {
  const {load} = desk;
  const stands = (await pallet(load?.pallet))?.stack;
  if (stands) return stop(say("stands", load.pallet, stands));
  if (load && !load.product) return {above: nameOf(load), below: [say("scanProduct")]};
  if (!load) {
    const {products} = await get("arrivals");
    const choices = products.map(each => ({label: each.product, note: number(each.columns), verb: "scan", value: each.product}));
    return {above: say("scanLoad"), heading: say(choices.length > 0 ? "arrivals" : "noArrivals"), choices};
  }
  const batch = batchOf(desk);
  const next = await get("next-stack", {product: load.product, batch, expires: load.expires});
  const side = next.stack === "side";
  return {
    above: say("takeTo", nameOf({...load, batch: batch ?? next.batch})),
    place: next.stack,
    below: [side ? say("side") : say(next.planned ? "planned" : "free", next.columns), next.beside && say("beside", next.beside)],
    report: side ? null : "unusable",
  };
}

async function whyItStays(load) {
  const story = await pallet(load?.pallet);
  if (story && !story.stack) return say("gone", story.pallet);
  if (story?.held || story?.expired) return say(story.held ? "held" : "expired", nameOf(story));
  if (story || !load?.product) return null;
  const {picks, withheld} = await get("picks", {product: load.product, batch: load.batch});
  return picks.length === 0 && withheld > 0 ? say("withheld", nameOf(load)) : null;
}

const fetching = (product, pick, more) => ({
  above: say("takeFrom", nameOf({product, batch: pick.batch})),
  place: pick.stack,
  below: [[onTop(pick.stack), ...more].filter(Boolean).join(" · ")],
  report: "unreachable",
});

async function forDelivery({load, delivery}) {
  const {door, lines} = await get(`deliveries/${inPath(delivery)}`);
  const rest = line => Math.max(0, line.columns - line.picked);
  const left = lines.reduce((sum, line) => sum + rest(line), 0);
  const head = [say("delivery", delivery), door && say("door", door), say("left", left)].filter(Boolean).join(" · ");
  const line = lines.find(each => each.picks.length > 0 && (!load?.product || each.product === load.product));
  if (line) return {head, ...fetching(line.product, line.picks[0], [say("here", line.picks[0].columns)])};
  if (!load?.product) return {head, above: left === 0 ? say("complete") : say("short", left)};
  const needed = lines.some(each => each.product === load.product && rest(each) > 0);
  return {head, ...stop(say(needed ? "promised" : "notNeeded", load.product))};
}

async function openDeliveries() {
  const items = [];
  for (let page = {next: start.deliveries}; page.next; items.push(...page.items)) {
    page = await get("deliveries", {offset: items.length});
  }
  return items.filter(each => each.open).map(each => ({
    label: each.delivery,
    note: [each.due?.slice(11, 16), each.door && say("door", each.door)].filter(Boolean).join(" · "),
    verb: "delivery",
    value: each.delivery,
  }));
}

async function pick(desk) {
  const {load} = desk;
  const stays = await whyItStays(load);
  if (stays) return stop(stays);
  if (desk.delivery) return forDelivery(desk);
  if (!load?.product) return {above: say(start.deliveries ? "scanDelivery" : "scanLoad"), choices: await openDeliveries()};
  const stands = (await pallet(load.pallet))?.stack;
  if (stands) return fetching(load.product, {stack: stands, batch: load.batch}, []);
  const {picks, withheld} = await get("picks", {product: load.product});
  const [first] = picks;
  if (!first) return stop(say("noStock", load.product));
  return fetching(load.product, first, [say("there", first.columns), withheld > 0 && say("stay", withheld)]);
}

async function move({load}) {
  if (!load?.product) return {above: say("scanLoad")};
  const from = load.from?.stack ?? (await pallet(load.pallet))?.stack;
  return {above: nameOf(load), below: [from ? say("move.to", from) : say("move.from")]};
}

async function count({stack, place, load}) {
  if (!stack) return {above: say("count.stack")};
  const {places, contents} = await get("places", {stack});
  const meant = each => each.place === place && each.product === load?.product && (!load.batch || load.batch.toLowerCase() === each.batch?.toLowerCase());
  const unnamed = each => each.place === place && each.product === load?.product && !each.batch;
  const booked = contents.filter(each => meant(each) || unnamed(each)).reduce((sum, each) => sum + each.columns, 0);
  const lines = places.flatMap(each => (contents.some(line => line.place === each) ? contents.filter(line => line.place === each) : [{place: each, columns: 0}]));
  return {
    above: onTop(place),
    place,
    below: [load?.product ? say("count.book", nameOf(load), booked) : say("count.product")],
    booked: load?.product || !contents.some(each => each.place === place) ? booked : null,
    choices: lines.map(line => ({
      label: [line.place, line.product && nameOf(line)].filter(Boolean).join(": "),
      note: number(line.columns),
      verb: "choose",
      value: line,
      chosen: line.product ? meant(line) : line.place === place,
    })),
  };
}

export const advise = desk =>
  ({putAway, pick, move, count})[desk.task](desk).catch(fault => (fault instanceof Refused ? stop(fault.message) : Promise.reject(fault)));
