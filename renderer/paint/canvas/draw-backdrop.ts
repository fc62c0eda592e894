import { BACKDROP_SATURATION, type ShapeItem } from '../../display/index.js';
import {
  insetRect,
  invert,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  type Rect,
} from '../../values/index.js';
import { drawBlurred } from './blur.js';
import { applyTransform, toNative, transformOf } from './native.js';
import { recolorSheet } from './recolor.js';
import { densityOf, drawSheet, withSheet } from './sheet.js';

/** Blurs what has been drawn so far, inside a shape. In a page an element does that, so this is for pictures. */
export function drawBackdrop(
  context: CanvasRenderingContext2D,
  item: ShapeItem,
  frame: Rect,
): void {
  const { outline, paint, eoFill } = item;
  const radius = paint.backdropBlur ?? 0;
  const fromPixels = invert(transformOf(context));
  if (!fromPixels) return;
  const area = insetRect(moveRect(item.bounds, frame.x, frame.y), -3 * radius);
  withSheet(area, densityOf(context), (behind) => {
    behind.context.save();
    applyTransform(behind.context, fromPixels);
    drawSheet(behind.context, { context, density: 1, area: rectAt(ORIGIN, context.canvas) });
    behind.context.restore();
    recolorSheet(behind, [['saturate', BACKDROP_SATURATION]]);

    const path =
      typeof outline === 'string'
        ? new Path()[outline === 'ellipse' ? 'addEllipse' : 'addRect'](frame)
        : outline.offsetBy(frame);
    context.save();
    context.clip(toNative(path), eoFill ? 'evenodd' : 'nonzero');
    drawBlurred(context, behind, radius);
    context.restore();
  });
}
