import type { Rgba } from './color.js';
import type { Point } from './geometry.js';

export interface Stop {
  readonly color: Rgba;
  readonly location: number;
}

/** Its points are fractions of the frame that it is drawn in, from the top left corner. */
export type Gradient = { readonly stops: readonly Stop[] } & (
  | { readonly kind: 'linear'; readonly start: Point; readonly end: Point }
  | { readonly kind: 'radial'; readonly center: Point; readonly radii: readonly [number, number] }
  /** Its radii are fractions of the frame too. */
  | {
      readonly kind: 'elliptical';
      readonly center: Point;
      readonly radii: readonly [number, number];
    }
  | { readonly kind: 'angular'; readonly center: Point; readonly angles: readonly [number, number] }
);

/** What a canvas can fill with in one step. */
export type Ink = Rgba | Gradient;

export interface PaintShadow extends Point {
  readonly isInner: boolean;
  readonly color: Rgba;
  readonly radius: number;
}

export interface ShadowedPaint {
  readonly ink: Ink;
  readonly shadows: readonly PaintShadow[];
}

/** A style in one environment. It is plain data, so that an animation can move its numbers. */
export type Paint = Ink | ShadowedPaint;

export const isColor = (paint: Paint): paint is Rgba => 'alpha' in paint;

export const inkOf = (paint: Paint): Ink => ('ink' in paint ? paint.ink : paint);

export const shadowsOf = (paint: Paint) => ('ink' in paint ? paint.shadows : []);

export const CLEAR: Rgba = { red: 0, green: 0, blue: 0, alpha: 0 };

/** One colour that stands for a paint, where there is room for no more. */
export function colorOf(paint: Paint): Rgba {
  const ink = inkOf(paint);
  return isColor(ink) ? ink : (ink.stops[0]?.color ?? CLEAR);
}
