import type { Rgba } from '../values/color.js';
import type { Rect, Size } from '../values/geometry.js';
import { insetRect, ORIGIN, rectAt, unionRect } from '../values/geometry.js';
import type { Path } from '../values/path.js';

export interface ShapeItem {
  readonly kind: 'shape';
  readonly key: object;
  readonly size: Size;
  readonly bounds: Rect;
  /** Without a path, the shape is all of its frame, or the ellipse in it. */
  readonly outline: Path | 'rectangle' | 'ellipse';
  readonly paint: Rgba;
  /** The outline is stroked with a line of this width. Without it, the outline is filled. */
  readonly lineWidth?: number;
}

export function shape(
  key: object,
  size: Size,
  outline: ShapeItem['outline'],
  paint: Rgba,
  lineWidth?: number,
): ShapeItem {
  const frame = rectAt(ORIGIN, size);
  const bounds =
    typeof outline === 'string'
      ? frame
      : unionRect(frame, insetRect(outline.boundingRect, -(lineWidth ?? 0) / 2));
  return { kind: 'shape', key, size, bounds, outline, paint, lineWidth };
}
