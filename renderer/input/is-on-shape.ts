import type { ShapeItem } from '../display/index.js';
import { ORIGIN, rectAt, rectContains, type Path, type Point } from '../values/index.js';

const strokeOutlines = new WeakMap<ShapeItem, Path>();

/** Whether a shape paints a point of its own coordinates. The gaps between dashes count as painted. */
export function isOnShape(item: ShapeItem, point: Point): boolean {
  const { outline, size, stroke, eoFill } = item;
  if (item.paint.alpha === 0 && !item.isDrawnApart) return false;
  if (outline === 'rectangle') return rectContains(rectAt(ORIGIN, size), point);
  if (outline === 'ellipse') {
    return Math.hypot(point.x / size.width - 0.5, point.y / size.height - 0.5) <= 0.5;
  }
  if (!stroke) return outline.contains(point, { eoFill });
  let line = strokeOutlines.get(item);
  if (!line) strokeOutlines.set(item, (line = outline.strokedPath({ ...stroke, dash: [] })));
  return line.contains(point);
}
