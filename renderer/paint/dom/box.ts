import type { Rect } from '../../values/geometry.js';

export const px = (value: number): string => `${Math.round(value * 1e4) / 1e4}px`;

/** One of these is a whole number of pixels at each common pixel ratio. */
const GRID_STEPS = [1, 2, 4, 8];

/** An element that remembers what was written to it, and writes only what differs. */
export class Box<E extends HTMLElement | SVGElement = HTMLElement | SVGElement> {
  private readonly styles = new Map<string, string>();
  private readonly attributes = new Map<string, string>();

  constructor(readonly element: E) {}

  /** An empty value removes the property. */
  style(name: string, value: string): void {
    if ((this.styles.get(name) ?? '') === value) return;
    this.styles.set(name, value);
    this.element.style.setProperty(name, value);
  }

  attribute(name: string, value: string | undefined): void {
    if (this.attributes.get(name) === value) return;
    if (value === undefined) {
      this.attributes.delete(name);
      this.element.removeAttribute(name);
    } else {
      this.attributes.set(name, value);
      this.element.setAttribute(name, value);
    }
  }

  frame({ x, y, width, height }: Rect): void {
    this.style('position', 'absolute');
    this.style('left', px(x));
    this.style('top', px(y));
    this.style('width', px(width));
    this.style('height', px(height));
  }

  /**
   * A frame that is true to the device pixel. Under an emulated pixel ratio, as in DevTools and
   * Playwright, Chromium snaps boxes to whole CSS pixels, but leaves transforms alone.
   */
  exactFrame(frame: Rect, scale: number, isNeeded = true): void {
    const { x, y, width, height } = frame;
    const step = GRID_STEPS.find((points) => Number.isInteger(points * scale));
    if (!isNeeded || step === undefined || [x, y, width, height].every(Number.isInteger)) {
      this.frame(frame);
      this.style('transform', '');
      return;
    }
    const down = (value: number) => Math.floor(value / step) * step;
    const box = {
      x: down(x),
      y: down(y),
      width: down(width) || step,
      height: down(height) || step,
    };
    this.frame(box);
    this.style('transform-origin', '0 0');
    const matrix = [width / box.width, 0, 0, height / box.height, x - box.x, y - box.y];
    this.style('transform', `matrix(${matrix.join()})`);
  }
}
