import { Timeline, type ElementSpec } from '../../display/index.js';
import { IDENTITY, scaling, type Point, type Rect, type Transform } from '../../values/index.js';
import {
  matrixOf,
  thenMoved,
  transformProperty,
  type AnimatedProperty,
} from './animated-properties.js';
import { Compositor } from './compositor.js';
import { px } from './px.js';

type Attributes = ElementSpec['attributes'];

/** One of these is a whole number of pixels at each common pixel ratio. */
const GRID_STEPS = [1, 2, 4, 8];

/** An element that remembers what was written to it, and writes only what differs. */
export class Box<E extends HTMLElement | SVGElement = HTMLElement | SVGElement> {
  /** Most elements have few styles beside their frame, and no attributes. */
  private styles: Map<string, string> | undefined = undefined;
  private attributes: Map<string, string | undefined> | undefined = undefined;
  private lastAttributeSet: Attributes | undefined = undefined;
  private lastFrame: Rect | undefined = undefined;
  private transforming: { timeline: Timeline<Transform>; content: Rect | undefined } | undefined =
    undefined;

  /** Without a `compositor`, it shows timelines as they are at their frame. */
  constructor(
    readonly element: E,
    readonly compositor?: Compositor,
  ) {}

  /** With no timeline, it stops the property's animation. */
  animate<T>(property: AnimatedProperty<T>, timeline: Timeline<T> | undefined): void {
    if (timeline) this.compositor?.play(this.element, property, timeline);
    else this.compositor?.stop(this.element, property.name);
  }

  /** Sets its transform, about its top left corner. One that changes needs the bounds of what it shows, and then `move`. */
  transform(timeline: Timeline<Transform> | undefined, content?: Rect): void {
    if (!timeline && !this.transforming) return;
    this.transforming = timeline && { timeline, content };
    this.style('transform', timeline ? matrixOf(timeline.last) : '');
    this.style('transform-origin', timeline ? '0 0' : '');
  }

  /** Plays its transform and its way to its place, as one animation. */
  move(shift: Timeline<Point> | undefined): void {
    const { timeline: own, content } = this.transforming ?? {};
    const whole = shift
      ? (own ?? Timeline.still(IDENTITY)).combine(shift, thenMoved)
      : own?.ifMoving;
    if (whole) this.animate(transformProperty(content), whole);
    else this.compositor?.stop(this.element, 'transform');
  }

  /** An empty value removes the property. */
  style(name: string, value: string): void {
    if ((this.styles?.get(name) ?? '') === value) return;
    (this.styles ??= new Map()).set(name, value);
    this.element.style.setProperty(name, value);
  }

  attribute(name: string, value: string | undefined): void {
    if (this.attributes?.get(name) === value) return;
    (this.attributes ??= new Map()).set(name, value);
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
  }

  /** Also removes those of the last set that are now left out. */
  attributeSet(attributes: Attributes): void {
    const { lastAttributeSet: last } = this;
    if (last === attributes) return;
    this.lastAttributeSet = attributes;
    for (const name in last) if (!(name in attributes)) this.attribute(name, undefined);
    for (const name in attributes) this.attribute(name, attributes[name]);
  }

  /** The five styles that this writes are its own. */
  frame(frame: Rect): void {
    const { lastFrame: last } = this;
    const { style } = this.element;
    this.lastFrame = frame;
    if (!last && style.length === 0) {
      // One call to the browser's parser costs less than five.
      const { x, y, width, height } = frame;
      style.cssText = `position: absolute; left: ${px(x)}; top: ${px(y)}; width: ${px(width)}; height: ${px(height)}`;
      return;
    }
    if (!last) style.setProperty('position', 'absolute');
    if (frame.x !== last?.x) style.setProperty('left', px(frame.x));
    if (frame.y !== last?.y) style.setProperty('top', px(frame.y));
    if (frame.width !== last?.width) style.setProperty('width', px(frame.width));
    if (frame.height !== last?.height) style.setProperty('height', px(frame.height));
  }

  /**
   * A frame that is true to the device pixel. Under an emulated pixel ratio, as in DevTools and
   * Playwright, Chromium snaps boxes to whole CSS pixels, but leaves transforms alone.
   */
  exactFrame(frame: Rect, scale: number, isNeeded = true): void {
    const { x, y, width, height } = frame;
    const step = isNeeded ? GRID_STEPS.find((each) => Number.isInteger(each * scale)) : undefined;
    if (step === undefined || [x, y, width, height].every(Number.isInteger)) {
      this.frame(frame);
      this.transform(undefined);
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
    const stretch = scaling(width / box.width, height / box.height);
    this.transform(Timeline.still({ ...stretch, tx: x - box.x, ty: y - box.y }));
  }
}
