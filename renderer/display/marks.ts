import {
  IDENTITY,
  insetRect,
  moveRect,
  ORIGIN,
  rectAt,
  strokeBounds,
  unionRect,
  ZERO_SIZE,
  type Paint,
  type Path,
  type Point,
  type Rect,
  type Rgba,
  type Size,
  type Stroke,
  type Transform,
} from '../values/index.js';
import type { BlendMode } from './blending.js';
import { type ImageFile, type Picture } from './image-item.js';
import type { PaintedRun, TextRule } from './text-item.js';

/** Radii are standard deviations, as in SwiftUI and in CSS's filters. */
export type Filter =
  | { readonly type: 'blur'; readonly radius: number }
  | ({ readonly type: 'shadow'; readonly radius: number; readonly color: Rgba } & Point);

/** What one call on a graphics context draws. */
export type Figure =
  | { readonly kind: 'fill'; readonly path: Path; readonly paint: Paint; readonly eoFill: boolean }
  | { readonly kind: 'stroke'; readonly path: Path; readonly paint: Paint; readonly stroke: Stroke }
  | {
      readonly kind: 'runs';
      readonly runs: readonly PaintedRun[];
      readonly rules: readonly TextRule[];
    }
  /** The path's origin is the left end of the glyph's baseline, which lies at `x` and `y`. */
  | ({ readonly kind: 'glyph'; readonly path: Path; readonly paint: Paint } & Point)
  /** A glyph that is a bitmap. Only pictures have these, since a page has the browser draw emoji. */
  | {
      readonly kind: 'bitmap';
      readonly file: ImageFile;
      readonly picture?: Picture | undefined;
      readonly bounds: Rect;
    }
  /** Marks that are put together first, and then drawn as one. */
  | { readonly kind: 'layer'; readonly marks: readonly Mark[]; readonly bounds: Rect };

/** The modes that only a canvas has, with its names for them. */
export const COMPOSITE_MODES = {
  sourceAtop: 'source-atop',
  destinationOver: 'destination-over',
  destinationOut: 'destination-out',
} as const;

/** A view's blend modes, and those that draw only on, draw behind or erase what is there. */
export type GraphicsBlendMode = BlendMode | keyof typeof COMPOSITE_MODES;

/** The state of a graphics context. Clips and filters are in the drawing's own coordinates. */
export interface MarkState {
  readonly transform: Transform;
  readonly opacity: number;
  readonly blendMode: GraphicsBlendMode;
  readonly clips: readonly { readonly path: Path; readonly eoFill: boolean }[];
  /** In the order in which they apply. */
  readonly filters: readonly Filter[];
}

export const PLAIN_STATE: MarkState = {
  transform: IDENTITY,
  opacity: 1,
  blendMode: 'normal',
  clips: [],
  filters: [],
};

export interface Mark extends MarkState {
  readonly figure: Figure;
  /** What a gradient spans, in the figure's coordinates. */
  readonly frame: Rect;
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
  /** Whether it stretches to put every edge of its frame on a pixel, as a plain shape does. */
  readonly isShape?: boolean;
  /** Whether it is the outlines of a plain Text, which need neither a clip nor to fade as one. */
  readonly isText?: boolean;
}

/** All that a figure may cover, before its mark's transform and filters. */
export function boundsOfFigure(figure: Figure): Rect {
  if (figure.kind === 'layer' || figure.kind === 'bitmap') return figure.bounds;
  if (figure.kind === 'fill') return figure.path.boundingRect;
  if (figure.kind === 'stroke') return strokeBounds(figure.path, figure.stroke);
  if (figure.kind === 'glyph') return moveRect(figure.path.boundingRect, figure.x, figure.y);
  const boxes = figure.runs.map(({ x, y, width, rise, font }) =>
    insetRect({ x, y: y - rise, width, height: 0 }, -1.5 * font.size),
  );
  const [first = rectAt(ORIGIN, ZERO_SIZE), ...others] = [...boxes, ...figure.rules];
  return others.reduce(unionRect, first);
}
