import type { Rgba } from '../values/color.js';
import type { Point, Rect, Size } from '../values/geometry.js';
import type { Path } from '../values/path.js';
import type { Stroke } from '../values/stroke-style.js';
import type { Transform } from '../values/transform.js';
import type { TextRule, TextRun } from './text-item.js';

/** Radii are standard deviations, as in SwiftUI and in CSS's filters. */
export type Filter =
  | { readonly type: 'blur'; readonly radius: number }
  | ({ readonly type: 'shadow'; readonly radius: number; readonly color: Rgba } & Point);

/** What one call on a graphics context draws. */
export type Figure =
  | { readonly kind: 'fill'; readonly path: Path; readonly paint: Rgba; readonly eoFill: boolean }
  | { readonly kind: 'stroke'; readonly path: Path; readonly paint: Rgba; readonly stroke: Stroke }
  | {
      readonly kind: 'runs';
      readonly runs: readonly TextRun[];
      readonly rules: readonly TextRule[];
    }
  /** The path's origin is the left end of the glyph's baseline, which lies at `x` and `y`. */
  | ({ readonly kind: 'glyph'; readonly path: Path; readonly paint: Rgba } & Point);

/** The state of a graphics context. Clips and filters are in the drawing's own coordinates. */
export interface MarkState {
  readonly transform: Transform;
  readonly opacity: number;
  readonly clips: readonly Path[];
  /** In the order in which they apply. */
  readonly filters: readonly Filter[];
}

export interface Mark extends MarkState {
  readonly figure: Figure;
  /** Whether baselines go to the nearest pixel, where the transform only moves them. */
  readonly isQuantized: boolean;
}

/** What a text renderer or a Canvas drew. Both painters draw it on a canvas. */
export interface DrawingItem {
  readonly kind: 'drawing';
  readonly key: object;
  readonly size: Size;
  /** Nothing is drawn outside these. */
  readonly bounds: Rect;
  readonly marks: readonly Mark[];
}
