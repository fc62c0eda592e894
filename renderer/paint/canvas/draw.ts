import {
  group,
  inPaintOrder,
  isIsolated,
  scrolledContent,
  toCompositeOperation,
  type Child,
  type GroupItem,
  type Item,
  type ScrollItem,
  type TextItem,
} from '../../display/index.js';
import {
  insetRect,
  moveRect,
  ORIGIN,
  rectsTouch,
  roundToPixel,
  type Rect,
} from '../../values/index.js';
import { drawEffect } from './draw-effect.js';
import { drawImage } from './draw-image.js';
import { drawMarks } from './draw-marks.js';
import { drawShape } from './draw-shape.js';
import { drawRuns } from './draw-text.js';
import type { Drawer } from './drawer.js';

/** How far letters are taken to reach out of their text's bounds. Nothing further off is drawn. */
export const LETTER_REACH = 64;

/** Draws items on a context whose unit is the point, and skips those outside `visible`. */
export class CanvasDrawer implements Drawer {
  private readonly reach: Rect;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly scale: number,
    readonly visible: Rect,
  ) {
    this.reach = insetRect(visible, -LETTER_REACH);
  }

  draw(item: Item, x: number, y: number): void {
    if (!rectsTouch(moveRect(item.bounds, x, y), this.reach)) return;
    if (item.kind === 'group') this.drawGroup(item, x, y);
    else if (item.kind === 'scroll') this.drawScroll(item, x, y);
    else if (item.kind === 'shape') drawShape(this.context, item, x, y, this.scale);
    else if (item.kind === 'image') drawImage(this.context, item, { x, y }, this.scale);
    else if (item.kind === 'drawing') drawMarks(this.context, item, { x, y }, this.scale);
    else if (item.kind === 'text') this.drawText(item, x, y);
  }

  private drawText(item: TextItem, x: number, y: number): void {
    const { bounds, size } = item;
    const reach = insetRect(this.reach, size.height - bounds.height);
    drawRuns(this.context, item, { x: roundToPixel(x, this.scale), y }, this.scale, reach);
  }

  private drawGroup(item: GroupItem, x: number, y: number): void {
    if (item.raised === 'wholly') return;
    const { context } = this;
    const { opacity = 1, blendMode } = item;
    const outerAlpha = context.globalAlpha;
    const outerMode = blendMode && context.globalCompositeOperation;
    if (opacity !== 1) context.globalAlpha = outerAlpha * opacity;
    if (blendMode) context.globalCompositeOperation = toCompositeOperation(blendMode);
    if (isIsolated(item)) drawEffect(this, item, { x, y });
    else {
      const shift = item.pin?.shift() ?? ORIGIN;
      this.drawChildren(item.children, x + shift.x, y + shift.y);
    }
    if (opacity !== 1) context.globalAlpha = outerAlpha;
    if (outerMode) context.globalCompositeOperation = outerMode;
  }

  drawChildren(children: readonly Child[], x: number, y: number): void {
    for (const child of inPaintOrder(children)) this.draw(child.item, x + child.x, y + child.y);
  }

  on(context: CanvasRenderingContext2D, visible: Rect): CanvasDrawer {
    return new CanvasDrawer(context, this.scale, visible);
  }

  private drawScroll(item: ScrollItem, x: number, y: number): void {
    const content = scrolledContent(item);
    if (!content) return;
    const clip = item.isClipped ? 'rectangle' : undefined;
    drawEffect(this, group(item.size, [content], { key: item.key, clip }), { x, y });
  }
}
