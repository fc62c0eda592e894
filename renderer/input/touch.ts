import type { Axis, Point } from '../values/index.js';
import type { InputLayer } from './input-layer.js';
import type { Recognizer } from './recognizer.js';

/** A finger that strays further than this has not stayed in place. */
export const SLOP = 10;

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** One finger, pen or mouse button, from when it goes down. Points are the Host's. */
export class Touch {
  point: Point;
  isDown = true;
  /** Whether a drag has taken it out of its place. */
  isDragged = false;
  /** Whether it landed on a fling. Then it is a tap only if the browser sends a click for it. */
  mayStopScrolling = false;
  /** The recognizers that were offered it, by precedence. */
  readonly contenders: Recognizer[] = [];

  constructor(
    readonly start: Point,
    /** Whether the browser scrolls with it, unless it is stopped. */
    readonly canScroll = false,
    /** Whether it is still over a layer that it went down on. */
    readonly isOver: (layer: InputLayer) => boolean = () => true,
  ) {
    this.point = start;
  }

  get travel(): number {
    return distance(this.start, this.point);
  }

  /** The axis on which it has gone further. */
  get heading(): Axis {
    const { x, y } = minus(this.point, this.start);
    return Math.abs(x) > Math.abs(y) ? 'horizontal' : 'vertical';
  }
}
