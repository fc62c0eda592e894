import { inPaintOrder } from '../../display/build.js';
import type { GroupItem, Item, ShapeItem } from '../../display/items.js';
import { toCss } from '../../values/color.js';
import { insetRect, moveRect, rectsTouch, type Rect } from '../../values/geometry.js';
import { roundToPixel } from '../../values/numbers.js';
import { snapFrame } from '../snap.js';
import { drawMarks } from './draw-marks.js';
import { drawRuns } from './draw-text.js';
import { toNative } from './native.js';

/** Letters may reach out of their text's bounds. Nothing further off screen than this is drawn. */
const CULLING_MARGIN = 64;

/** Draws items on a context whose unit is the point, and skips those outside `visible`. */
export class CanvasDrawer {
  private readonly reach: Rect;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: number,
    visible: Rect,
  ) {
    this.reach = insetRect(visible, -CULLING_MARGIN);
  }

  draw(item: Item, x: number, y: number): void {
    if (!rectsTouch(moveRect(item.bounds, x, y), this.reach)) return;
    if (item.kind === 'group') this.drawGroup(item, x, y);
    else if (item.kind === 'shape') this.drawShape(item, x, y);
    else if (item.kind === 'drawing') drawMarks(this.context, item, { x, y }, this.scale);
    else
      drawRuns(this.context, item, { x: roundToPixel(x, this.scale), y }, this.scale, this.reach);
  }

  private drawGroup({ children, opacity = 1 }: GroupItem, x: number, y: number): void {
    const { context } = this;
    const outerAlpha = context.globalAlpha;
    if (opacity !== 1) context.globalAlpha = outerAlpha * opacity;
    for (const child of inPaintOrder(children)) this.draw(child.item, x + child.x, y + child.y);
    if (opacity !== 1) context.globalAlpha = outerAlpha;
  }

  private drawShape({ size, outline, paint, lineWidth }: ShapeItem, left: number, top: number) {
    const { context } = this;
    const { x, y, width, height } = snapFrame(left, top, size, this.scale);
    context.fillStyle = toCss(paint);
    if (outline === 'rectangle') {
      context.fillRect(x, y, width, height);
    } else if (outline === 'ellipse') {
      context.beginPath();
      context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
      context.fill();
    } else {
      context.save();
      context.transform(width / size.width || 1, 0, 0, height / size.height || 1, x, y);
      if (lineWidth === undefined) context.fill(toNative(outline));
      else {
        context.strokeStyle = toCss(paint);
        context.lineWidth = lineWidth;
        context.stroke(toNative(outline));
      }
      context.restore();
    }
  }
}
