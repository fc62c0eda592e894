import {
  ORIGIN,
  rectAt,
  strokeBounds,
  unionRect,
  type Path,
  type Point,
  type Rect,
  type Rgba,
  type Size,
  type Stroke,
} from '../values/index.js';
import { Timeline } from './timeline.js';

/** Without a path, a shape is all of its frame, or the ellipse in it. */
export type Outline = Path | 'rectangle' | 'ellipse';

/** Towards one side, the paint thins out evenly to nothing. */
export interface FadingSide {
  readonly side: 'top' | 'left' | 'bottom' | 'right';
  readonly length: number;
}

export interface ShapeTraits {
  /** The line along the outline, which must be a path. Without it, the outline is filled. */
  readonly stroke?: Stroke | undefined;
  readonly eoFill?: boolean | undefined;
  /** Takes touches although it is clear, on behalf of a drawing that shows it. */
  readonly isDrawnApart?: boolean;
  /** For a rectangle. Unlike a gradient it needs no drawing, and so no canvas in the DOM painter. */
  readonly fadingSide?: FadingSide | undefined;
  readonly paintTimeline?: Timeline<Rgba> | undefined;
}

export interface ShapeItem extends ShapeTraits {
  readonly kind: 'shape';
  readonly key: object;
  readonly size: Size;
  readonly bounds: Rect;
  readonly outline: Outline;
  readonly paint: Rgba;
}

export function shape(
  key: object,
  size: Size,
  outline: Outline,
  paint: Rgba,
  traits?: ShapeTraits,
): ShapeItem {
  let bounds = rectAt(ORIGIN, size);
  if (typeof outline !== 'string' && !outline.isEmpty) {
    const stroke = traits?.stroke;
    bounds = unionRect(bounds, stroke ? strokeBounds(outline, stroke) : outline.boundingRect);
  }
  return { kind: 'shape', key, size, bounds, outline, paint, ...traits };
}

/** The line along which a shape fades in, from the side where there is none of it. */
export function fadeLine({ side, length }: FadingSide, frame: Rect): [Point, Point] {
  const x = side === 'right' ? frame.x + frame.width : frame.x;
  const y = side === 'bottom' ? frame.y + frame.height : frame.y;
  const step = side === 'top' || side === 'left' ? length : -length;
  return [{ x, y }, side === 'top' || side === 'bottom' ? { x, y: y + step } : { x: x + step, y }];
}
