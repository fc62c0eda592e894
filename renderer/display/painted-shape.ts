import {
  CLEAR,
  colorOf,
  encloses,
  insetRect,
  isColor,
  ORIGIN,
  Path,
  rectAt,
  TOLERANCE,
  unionRect,
  type Paint,
  type Rgba,
  type Size,
} from '../values/index.js';
import { child, group, wrap } from './build.js';
import type { Item } from './items.js';
import { PLAIN_STATE, type Figure } from './marks.js';
import { Recording, type DrawnView } from './recording.js';
import { shape, type Outline, type ShapeTraits } from './shape-item.js';
import { Timeline } from './timeline.js';

/** An element blurs what is behind its own box. So a line has to become an area, and the box to hold it. */
function frostedShape(
  key: object,
  size: Size,
  path: Path,
  paint: Rgba,
  traits?: ShapeTraits,
): Item {
  const [area, fill] = traits?.stroke ? [path.strokedPath(traits.stroke)] : [path, traits];
  const frame = rectAt(ORIGIN, size);
  if (encloses(insetRect(frame, -TOLERANCE), area.boundingRect))
    return shape(key, size, area, paint, fill);
  const { x, y, ...box } = unionRect(frame, area.boundingRect);
  return group(size, [child(shape(key, box, area.offsetBy({ x: -x, y: -y }), paint, fill), x, y)]);
}

/**
 * The item that shows an outline in a paint. A plain colour gives a shape. Gradients and shadows
 * give a drawing, which both painters draw with the same code, over a clear shape that takes touches.
 * A view that paints more than one shape gives the others a `key`.
 */
export function paintedShape(
  view: DrawnView,
  size: Size,
  outline: Outline,
  painting: Paint | Timeline<Paint>,
  traits?: ShapeTraits & { readonly key?: object },
): Item {
  const paint = painting instanceof Timeline ? painting.now : painting;
  const key = traits?.key ?? view;
  if (isColor(paint) && paint.backdropBlur && outline instanceof Path)
    return frostedShape(key, size, outline, paint, traits);
  if (isColor(paint)) {
    const paintTimeline = painting instanceof Timeline && painting.ifMoving?.map(colorOf);
    return shape(key, size, outline, paint, paintTimeline ? { ...traits, paintTimeline } : traits);
  }
  const area = shape(key, size, outline, CLEAR, { ...traits, isDrawnApart: true });
  const frame = rectAt(ORIGIN, size);
  const path =
    typeof outline === 'string'
      ? new Path()[outline === 'ellipse' ? 'addEllipse' : 'addRect'](frame)
      : outline;
  const { stroke, eoFill = false } = traits ?? {};
  const figure: Figure = stroke
    ? { kind: 'stroke', path, paint, stroke }
    : { kind: 'fill', path, paint, eoFill };
  const recording = new Recording(view, size);
  recording.add(PLAIN_STATE, figure, area.bounds);
  const drawing = wrap(size, { ...recording.toItem(key), isShape: true }, { isInert: true });
  return group(size, [child(drawing), child(area)]);
}
