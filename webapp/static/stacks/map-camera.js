// Zooms and pans an SVG by wheel, mouse and fingers.
import { scaleToFit } from './map-geometry.js';

const CLOSEST = 9;
const TAP_PIXELS = 5;

export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  #pointers = new Map();
  #travelled = 0;

  /** `moved` hears of each new view, and `tapped` of a click at a point of the map. */
  constructor(picture, moved, tapped) {
    Object.assign(this, { picture, moved });
    picture.addEventListener('wheel', event => this.#wheel(event), { passive: false });
    picture.addEventListener('pointerdown', event => {
      picture.setPointerCapture(event.pointerId);
      this.#travelled = this.#pointers.size > 0 ? Infinity : 0;
      this.#pointers.set(event.pointerId, this.#pixel(event));
    });
    picture.addEventListener('pointermove', event => this.#drag(event));
    picture.addEventListener('pointercancel', event => this.#pointers.delete(event.pointerId));
    picture.addEventListener('pointerup', event => {
      if (this.#pointers.delete(event.pointerId) && this.#travelled < TAP_PIXELS) tapped(...this.pointAt(event));
    });
  }

  /** The whole map, and the pixels that show it. */
  frame(whole, width, height) {
    Object.assign(this, { whole: { x: -4, y: -4, width: whole.width + 8, height: whole.height + 8 }, width, height });
  }

  get farthest() {
    return scaleToFit(this.whole, this.width, this.height);
  }

  show(box = this.whole) {
    const scale = Math.max(this.farthest, scaleToFit(box, this.width, this.height));
    this.set(box.x + (box.width - this.width / scale) / 2, box.y + (box.height - this.height / scale) / 2, scale);
  }

  sees(x, y, margin = 0) {
    return x >= this.x - margin && x <= this.x + this.width / this.scale + margin
      && y >= this.y - margin && y <= this.y + this.height / this.scale + margin;
  }

  centre(x, y) {
    this.set(x - this.width / this.scale / 2, y - this.height / this.scale / 2, this.scale);
  }

  zoom(factor, [left, top] = [this.width / 2, this.height / 2]) {
    const scale = Math.min(CLOSEST, Math.max(this.farthest, this.scale * factor));
    this.set(this.x + left / this.scale - left / scale, this.y + top / this.scale - top / scale, scale);
  }

  /** The map is never pushed out of sight. */
  set(x, y, scale) {
    const within = (wanted, from, length, seen) =>
      seen >= length ? from - (seen - length) / 2 : Math.min(from + length - seen, Math.max(from, wanted));
    this.scale = scale;
    this.x = within(x, this.whole.x, this.whole.width, this.width / scale);
    this.y = within(y, this.whole.y, this.whole.height, this.height / scale);
    this.picture.setAttribute('viewBox', `${this.x} ${this.y} ${this.width / scale} ${this.height / scale}`);
    this.moved();
  }

  pointAt(event) {
    const [left, top] = this.#pixel(event);
    return [this.x + left / this.scale, this.y + top / this.scale];
  }

  #pixel(event) {
    const corner = this.picture.getBoundingClientRect();
    return [event.clientX - corner.left, event.clientY - corner.top];
  }

  /** A wheel that only passes over the map scrolls the page. */
  #wheel(event) {
    if (event.ctrlKey || document.activeElement === this.picture) {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, this.#pixel(event));
    }
  }

  #drag(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = this.#pixel(event);
    this.#pointers.set(event.pointerId, to);
    const between = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const other = [...this.#pointers.values()].find(each => each !== to);
    this.#travelled += between(from, to);
    if (other) this.zoom(between(to, other) / Math.max(1, between(from, other)), other);
    else this.set(this.x + (from[0] - to[0]) / this.scale, this.y + (from[1] - to[1]) / this.scale, this.scale);
  }
}
