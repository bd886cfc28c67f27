// The warehouse that StackMap.java sends, as objects.

export class Floor {
  constructor(sent) {
    const word = sent.words;
    this.real = sent.real;
    this.stacks = sent.stacks.map(([department, block, position, capacity, blocked], i) => ({
      name: sent.names[i], department: word[department], block: word[block], position, capacity,
      blocked: blocked === 1, pairs: [], lot: null, step: null, reserved: null, pinned: null,
    }));
    this.pairs = sent.pairs.map(([a, b, capacity]) => {
      const pair = { a: this.stacks[a], b: this.stacks[b], capacity, lot: null, planned: 0 };
      pair.a.pairs.push(pair);
      pair.b.pairs.push(pair);
      return pair;
    });
    this.products = new Map();
    for (const [first, second, product, columns, received, held, batches] of sent.lots) {
      const lot = { product: word[product], columns, received: word[received], held, batches: word[batches] };
      const [a, b] = [this.stacks[first], this.stacks[second]];
      if (!a) {
        this.product(lot.product).side += columns;
      } else if (a === b) {
        a.lot = lot;
        lot.order = this.product(lot.product).stocked.push(a);
      } else {
        pairOf(a, b).lot = lot;
      }
    }
    for (const [index, product, ground, top, beside] of sent.planned) {
      const stack = this.stacks[index];
      const order = this.product(word[product]).planned.push(stack);
      stack.step = { product: word[product], ground, top, order };
      if (top > 0) pairOf(stack, this.stacks[beside]).planned = top;
    }
    for (const [index, product, date] of sent.reserved) {
      this.stacks[index].reserved = { product: word[product], date: word[date] };
    }
    for (const [index, product] of sent.pinned) this.stacks[index].pinned = word[product];
  }

  product(name) {
    if (!this.products.has(name)) this.products.set(name, { name, stocked: [], planned: [], side: 0 });
    return this.products.get(name);
  }

  /** The product or else the stack of that name. Letter case counts only between equals. */
  find(text) {
    const lower = text.toLowerCase();
    for (const matches of [name => name === text, name => name.toLowerCase() === lower]) {
      const product = [...this.products.values()].find(each => matches(each.name));
      const stack = product ? undefined : this.stacks.find(each => matches(each.name));
      if (product || stack) return { product, stack };
    }
    return {};
  }

  /** A few names that hold the text, with the planned products first. */
  suggest(text, most) {
    const products = [...this.products.values()]
      .sort((a, b) => Math.sign(b.planned.length) - Math.sign(a.planned.length));
    const lower = text.toLowerCase();
    return [...products, ...(text ? this.stacks : [])]
      .map(each => each.name).filter(name => name.toLowerCase().includes(lower)).slice(0, most);
  }
}

export function pairOf(a, b) {
  return a.pairs.find(pair => pair.a === b || pair.b === b);
}

export function stateOf(stack, after) {
  if (stack.blocked) return 'blocked';
  if (after && stack.step) return 'planned';
  if (!stack.lot) return stack.reserved ? 'reserved' : 'empty';
  return stack.lot.columns < stack.capacity ? 'partly' : 'full';
}
