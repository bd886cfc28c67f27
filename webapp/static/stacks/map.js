// <stack-map>: the warehouse from above. It starts by itself, also when Ajax replaces it, and
// fires `stackselect` with the chosen stack.
import { Camera } from './map-camera.js';
import { Card } from './map-card.js';
import { drawCursor, drawFloor, drawNames, drawSequence } from './map-drawing.js';
import { Floor } from './map-floor.js';
import { arrange, boxAround, centreOf, neighbour, PITCH, spotOf, stackAt } from './map-geometry.js';

import { arrangeReal, drawAisles, drawSigns, drawTraffic } from './map-real.js';

const NAMES_FROM_SCALE = 1.9;
const SUGGESTIONS = 30;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

customElements.define('stack-map', class extends HTMLElement {
  connectedCallback() {
    if (this.floor) return;
    const asked = new URLSearchParams(location.search);
    this.floor = new Floor(JSON.parse(this.part('script').textContent));
    this.picture = this.part('.map-picture');
    this.search = this.part('input[type=search]');
    this.card = new Card(this.part('.map-card'), this.dataset.today);
    this.camera = new Camera(this.picture, () => this.moved(), (x, y) => this.select(stackAt(this.map, x, y)));
    this.after = asked.get('view') !== 'before';
    this.driving = asked.has('driving');
    this.search.value = asked.get('product') ?? '';
    this.product = this.floor.products.get(this.search.value);
    this.selected = this.floor.stacks.find(stack => stack.name === asked.get('stack'));
    this.listen();
    this.resized();
    new ResizeObserver(() => this.resized()).observe(this.picture);
  }

  part(selector) {
    return this.querySelector(selector);
  }

  listen() {
    const commands = {
      in: () => this.camera.zoom(1.6),
      out: () => this.camera.zoom(1 / 1.6),
      all: () => this.camera.show(),
      close: () => { this.select(); this.picture.focus(); },
      before: () => this.showAfter(false),
      after: () => this.showAfter(true),
      driving: () => this.showDriving(!this.driving),
    };
    this.addEventListener('click', event => commands[event.target.closest('[data-command]')?.dataset.command]?.());
    this.search.addEventListener('focus', () => this.suggest());
    this.search.addEventListener('input', () => { this.suggest(); this.look(this.search.value.trim()); });
    this.search.addEventListener('keydown', event => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      const text = this.search.value.trim();
      const { product, stack } = this.floor.find(text);
      if (text && !product && !stack) this.search.value = this.floor.suggest(text, 1)[0] ?? text;
      this.look(this.search.value.trim());
    });
    this.picture.addEventListener('pointermove', event => {
      const stack = stackAt(this.map, ...this.camera.pointAt(event));
      this.picture.classList.toggle('over-stack', Boolean(stack));
      this.part('.map-pointed').textContent = stack ? this.card.summary(stack, this.after) : '';
    });
    this.picture.addEventListener('pointerleave', () => { this.part('.map-pointed').textContent = ''; });
    this.picture.addEventListener('keydown', event => {
      const command = commands[{ '+': 'in', '=': 'in', '-': 'out', 0: 'all', Escape: 'close' }[event.key]];
      if (event.ctrlKey || event.metaKey || event.altKey || !(command || ARROWS[event.key])) return;
      event.preventDefault();
      if (command) command();
      else if (!this.selected) this.select(this.map.rows[0]?.stacks[0]);
      else this.select(neighbour(this.map, this.selected, ...ARROWS[event.key]) ?? this.selected);
    });
  }

  resized() {
    const { width, height } = this.picture.getBoundingClientRect();
    if (width === 0 || (width === this.camera.width && height === this.camera.height)) return;
    this.map = this.floor.real ? arrangeReal(this.floor) : arrange(this.floor, width, height);
    this.camera.frame(this.map, width, height);
    this.showAfter(this.after);
    if (this.part('[data-command=driving]')) this.showDriving(this.driving);
    const [size, ...view] = JSON.parse(sessionStorage.getItem(this.viewKey) ?? '[]');
    if (this.product) this.showProduct();
    else if (size === this.sizeKey) this.camera.set(...view);
    else this.camera.show();
    this.select(this.selected);
    this.dataset.drawn = this.floor.stacks.length;
  }

  /** A page that comes back after an action looks at the same spot. */
  get viewKey() {
    return `map ${location.pathname} ${new URLSearchParams(location.search).get('site')} ${this.id}`;
  }

  get sizeKey() {
    return [this.map.width, this.map.height, this.camera.width, this.camera.height].join();
  }

  showAfter(after) {
    this.after = after;
    for (const [command, pressed] of [['before', !after], ['after', after]]) {
      this.part(`[data-command=${command}]`)?.setAttribute('aria-pressed', pressed);
    }
    this.part('.map-floor').replaceChildren(...(this.floor.real ? drawAisles(this.map, this.floor) : []), ...drawFloor(this.map, this.floor, after, this.dataset.joints === 'true'));
    this.remember('view', after ? '' : 'before');
    this.numberProduct();
    if (this.selected) this.card.show(this.selected, after, this.card.element.classList.contains('on-left'));
  }

  showDriving(driving) {
    this.driving = driving;
    this.part('[data-command=driving]').setAttribute('aria-pressed', driving);
    this.part('.map-traffic').replaceChildren(...(driving ? drawTraffic(this.map, this.floor) : []));
    this.remember('driving', driving ? 'yes' : '');
  }

  suggest() {
    this.part('datalist').replaceChildren(...this.floor.suggest(this.search.value.trim(), SUGGESTIONS).map(name => new Option('', name)));
  }

  look(text) {
    const { product, stack } = this.floor.find(text);
    this.product = product;
    this.remember('product', product?.name);
    this.numberProduct();
    if (product) this.showProduct();
    if (stack) this.camera.show(boxAround([stack]));
    if (!text) this.camera.show();
    if (text && !product && this.floor.suggest(text, 1).length === 0) this.part('.map-status').textContent = this.card.say('unknown', text);
    this.select(stack);
  }

  /** The order of filling where the plan is shown and has the product, and else that of picking. */
  get sequence() {
    return this.after && this.product.planned.length > 0 ? this.product.planned : this.product.stocked;
  }

  showProduct() {
    this.camera.show(this.sequence.length > 0 ? boxAround(this.sequence) : undefined);
  }

  numberProduct() {
    const { product } = this;
    const size = Math.max(1, 1 / this.camera.scale);
    this.part('.map-sequence').replaceChildren(...(product ? drawSequence(this.map, this.sequence, product.stocked, size) : []));
    const status = !product ? '' : [
      this.card.say(this.sequence === product.planned ? 'filling' : 'picking', product.name, this.sequence.length),
      product.side > 0 ? this.card.say('side', product.side) : '',
    ].join(' ');
    if (this.part('.map-status').textContent !== status) this.part('.map-status').textContent = status;
  }

  select(stack) {
    this.selected = stack;
    this.remember('stack', stack?.name);
    this.part('.map-cursor').replaceChildren(...(stack ? [drawCursor(stack)] : []));
    if (!stack) return this.card.hide();
    const [x, y] = centreOf(stack);
    if (!this.camera.sees(...spotOf(stack, 0, 0)) || !this.camera.sees(...spotOf(stack, PITCH, stack.depth))) this.camera.centre(x, y);
    this.card.show(stack, this.after, (x - this.camera.x) * this.camera.scale > this.camera.width / 2);
    this.dispatchEvent(new CustomEvent('stackselect', { bubbles: true, detail: stack }));
  }

  moved() {
    const { x, y, scale } = this.camera;
    const named = scale < NAMES_FROM_SCALE ? [] : this.floor.stacks.filter(stack => this.camera.sees(...centreOf(stack), 20 + stack.depth));
    if (this.floor.real) this.part('.map-signs').replaceChildren(...drawSigns(this.map, this.floor, 1 / Math.min(1.5, scale)));
    this.part('.map-names').replaceChildren(...drawNames(named));
    this.picture.classList.toggle('zoomed', scale > this.camera.farthest);
    this.picture.classList.toggle('distant', scale < 0.55);
    if (this.product) this.numberProduct();
    else sessionStorage.setItem(this.viewKey, JSON.stringify([this.sizeKey, x, y, scale]));
  }

  /** Keeps the address true, so that it can be bookmarked. */
  remember(name, value) {
    const address = new URL(location);
    if (value) address.searchParams.set(name, value);
    else address.searchParams.delete(name);
    if (address.searchParams.toString() !== new URL(location).searchParams.toString()) history.replaceState(history.state, '', address);
  }
});
