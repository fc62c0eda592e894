import type { Child } from '../../display/index.js';
import type { Rect } from '../../values/index.js';

/** What an effect needs in order to draw its children. */
export interface Drawer {
  readonly context: CanvasRenderingContext2D;
  /** Device pixels in a point. */
  readonly scale: number;
  readonly visible: Rect;
  drawChildren(children: readonly Child[], x: number, y: number): void;
  /** A drawer like this one, for another context or another area. */
  on(context: CanvasRenderingContext2D, visible: Rect): Drawer;
}
