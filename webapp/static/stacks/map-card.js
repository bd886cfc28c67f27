// The card that tells what is in a stack. Its words come from the page, in the user's language.
import { stateOf } from './map-floor.js';

const DAY = 86_400_000;

export class Card {
  constructor(element, today) {
    this.element = element;
    this.today = today;
    this.words = Object.fromEntries(
      [...element.querySelectorAll('[data-word]')].map(each => [each.dataset.word, each.textContent]));
  }

  say(word, ...values) {
    return this.words[word].replace(/\{(\d)}/g, (_, i) => values[i]);
  }

  hide() {
    this.element.hidden = true;
  }

  /** Actions marked `data-when="empty planned"` show for those states, and `data-stack` fields get the name. */
  show(stack, after, onLeft) {
    const state = stateOf(stack, after);
    const all = selector => this.element.querySelectorAll(selector);
    const before = stateOf(stack, false);
    const free = !stack.pinned && (before === 'empty' || before === 'reserved');
    const facts = [before, !stack.blocked && 'usable', stack.step && 'planned', stack.pinned && 'pinned', free && 'free'];
    all('.map-card-name')[0].textContent = stack.name;
    all('.map-card-state')[0].textContent = this.say(state);
    all('.map-card-facts')[0].replaceChildren(...this.#lines(stack).map(line =>
      Object.assign(document.createElement('li'), { textContent: line })));
    all('[data-when]').forEach(each => { each.hidden = !each.dataset.when.split(' ').some(fact => facts.includes(fact)); });
    all('input[data-stack]').forEach(field => { field.value = stack.name; });
    all('a[data-stack]').forEach(link => {
      const address = new URL(link.href);
      address.searchParams.set('stack', stack.name);
      link.href = address;
    });
    this.element.classList.toggle('on-left', onLeft);
    this.element.hidden = false;
  }

  summary(stack, after) {
    const product = (after && stack.step?.product) || stack.lot?.product;
    return [stack.name, this.say(stateOf(stack, after)), product].filter(Boolean).join(' · ');
  }

  #lines(stack) {
    const { lot, step, reserved, pinned } = stack;
    const tops = stack.pairs.filter(pair => pair.lot);
    const lots = [lot, ...tops.map(pair => pair.lot)].filter(Boolean);
    const batches = [...new Set(lots.flatMap(each => each.batches.split(', ')))].filter(Boolean).join(', ');
    const held = lots.reduce((sum, each) => sum + each.held, 0);
    return [
      this.say('where', stack.department, stack.block, stack.capacity),
      lot && this.say('holds', lot.product, lot.columns, stack.capacity),
      ...tops.map(pair => this.say('top', (pair.a === stack ? pair.b : pair.a).name, pair.lot.columns)),
      batches && this.say('batches', batches),
      held > 0 && this.say('heldColumns', held),
      lot && this.#age(lot),
      step && this.say(step.top > 0 ? 'stepTop' : 'step', step.product, step.order, step.ground, step.top),
      reserved && this.say('held', reserved.product, this.#date(reserved.date)),
      pinned && this.say('pin', pinned),
    ].filter(Boolean);
  }

  #age(lot) {
    const days = Math.round((Date.parse(lot.received) - Date.parse(this.today)) / DAY);
    const ago = new Intl.RelativeTimeFormat(document.documentElement.lang, { numeric: 'auto' }).format(days, 'day');
    return this.say('age', this.#date(lot.received), ago, lot.order);
  }

  #date(iso) {
    return new Date(iso).toLocaleDateString(document.documentElement.lang.replace(/^en$/, 'en-GB'), { dateStyle: 'medium', timeZone: 'UTC' });
  }
}
