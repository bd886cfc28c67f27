/** From the first shipping date to the last. Lightness falls all the way, so it reads without colour too. */
export const SCALE = ["#fbd14b", "#f09a3e", "#7fae72", "#2a8f8c", "#2f6096", "#33286b"];

function colour(share) {
  const place = share * (SCALE.length - 1);
  const below = Math.min(Math.floor(place), SCALE.length - 2);
  return `color-mix(in oklab, ${SCALE[below]}, ${SCALE[below + 1]} ${Math.round(100 * (place - below))}%)`;
}

/** The stock of a StripMap, after any number of its steps. */
export class Yard {
  made = 0;

  constructor({dates, strips, orders, rolls, steps, curve}) {
    const booked = orders.map(([name, customer, day, exit]) => ({name, customer, day, exit, date: dates[day]}));
    this.rolls = rolls.map(([name, order, kg, short]) => ({name, order: booked[order], kg, short}));
    this.strips = strips.map(([name, aisle, capacity, small, held]) => ({name, aisle, capacity, small, rolls: held.map(i => this.rolls[i])}));
    this.steps = steps.map(([roll, from, to], i) => ({roll: this.rolls[roll], from: this.strips[from], to: this.strips[to], rating: curve[i]}));

    // Orders that have shipped or are still to come would only waste colours.
    const shown = [...this.strips.flatMap(strip => strip.rolls), ...this.steps.map(step => step.roll)];
    this.dates = [...new Set(shown.map(roll => roll.order.date))].sort();
    const rank = new Map(this.dates.map((date, i) => [date, i / Math.max(1, this.dates.length - 1)]));
    booked.forEach(order => (order.colour = colour(rank.get(order.date) ?? 1)));
  }

  get next() {
    return this.steps[this.made];
  }

  /** Goes forwards or back, and returns the strips that look different now. */
  goTo(made) {
    const changed = new Set([this.next?.from, this.next?.to]);
    while (this.made !== made) {
      const forwards = this.made < made;
      const {roll, from, to} = this.steps[forwards ? this.made++ : --this.made];
      (forwards ? from : to)?.rolls.pop();
      (forwards ? to : from)?.rolls.push(roll);
      changed.add(from).add(to);
    }
    changed.add(this.next?.from).add(this.next?.to).delete(undefined);
    return changed;
  }
}

/** For each roll of a strip, whether one with an earlier date stands behind it. */
export function blocking(strip) {
  let earliest = Infinity;
  return strip.rolls.map(({order}) => order.day > (earliest = Math.min(earliest, order.day)));
}
