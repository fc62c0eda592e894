import { inPaintOrder } from '../../display/build.js';
import type { Child, GroupItem, Item } from '../../display/items.js';
import { scrolledContent, type ScrollItem } from '../../display/scroll-item.js';
import {
  insetRect,
  intersectRect,
  moveRect,
  ORIGIN,
  rectsTouch,
  type Rect,
} from '../../values/geometry.js';
import { roundToPixel } from '../../values/numbers.js';
import {
  compose,
  invert,
  transformRect,
  translation,
  type Transform,
} from '../../values/transform.js';
import { snapFrame } from '../snap.js';
import { drawMarks } from './draw-marks.js';
import { drawShape } from './draw-shape.js';
import { drawRuns, restore } from './draw-text.js';

/** Letters may reach out of their text's bounds. Nothing further off screen than this is drawn. */
const CULLING_MARGIN = 64;

/** Draws items on a context whose unit is the point, and skips those outside `visible`. */
export class CanvasDrawer {
  private readonly reach: Rect;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: number,
    private readonly visible: Rect,
  ) {
    this.reach = insetRect(visible, -CULLING_MARGIN);
  }

  draw(item: Item, x: number, y: number): void {
    if (!rectsTouch(moveRect(item.bounds, x, y), this.reach)) return;
    if (item.kind === 'group') this.drawGroup(item, x, y);
    else if (item.kind === 'scroll') this.drawScroll(item, x, y);
    else if (item.kind === 'shape') drawShape(this.context, item, x, y, this.scale);
    else if (item.kind === 'drawing') drawMarks(this.context, item, { x, y }, this.scale);
    else
      drawRuns(this.context, item, { x: roundToPixel(x, this.scale), y }, this.scale, this.reach);
  }

  private drawGroup(item: GroupItem, left: number, top: number): void {
    const { context } = this;
    const { opacity = 1, transform } = item;
    const shift = item.pin?.shift() ?? ORIGIN;
    const [x, y] = [left + shift.x, top + shift.y];
    const outerAlpha = context.globalAlpha;
    if (opacity !== 1) context.globalAlpha = outerAlpha * opacity;
    if (transform) this.drawTransformed(item, transform, x, y);
    else this.drawChildren(item.children, x, y);
    if (opacity !== 1) context.globalAlpha = outerAlpha;
  }

  private drawChildren(children: readonly Child[], x: number, y: number): void {
    for (const child of inPaintOrder(children)) this.draw(child.item, x + child.x, y + child.y);
  }

  /** As with an element, the origin is snapped, and the children are snapped before the transform. */
  private drawTransformed({ children, size }: GroupItem, own: Transform, x: number, y: number) {
    const { context, scale } = this;
    const origin = snapFrame(x, y, size, scale);
    const { a, b, c, d, tx, ty } = compose(own, translation(origin.x, origin.y));
    const inverse = invert({ a, b, c, d, tx, ty });
    if (!inverse) return;
    context.save();
    context.transform(a, b, c, d, tx, ty);
    const inner = new CanvasDrawer(context, scale, transformRect(this.visible, inverse));
    inner.drawChildren(children, x - origin.x, y - origin.y);
    restore(context);
  }

  private drawScroll(item: ScrollItem, x: number, y: number): void {
    const { context, scale } = this;
    const content = scrolledContent(item);
    if (!content) return;
    if (!item.isClipped) {
      this.drawChildren([content], x, y);
      return;
    }
    const frame = snapFrame(x, y, item.size, scale);
    context.save();
    context.beginPath();
    context.rect(frame.x, frame.y, frame.width, frame.height);
    context.clip();
    new CanvasDrawer(context, scale, intersectRect(frame, this.visible)).drawChildren(
      [content],
      x,
      y,
    );
    restore(context);
  }
}
