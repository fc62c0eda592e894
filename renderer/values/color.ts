import { clamp } from './numbers.js';

/** A colour in sRGB: channels from 0 to 255, and alpha from 0 to 1. */
export interface Rgba {
  /** Set for a material: a shape of this colour blurs what is behind it, with this radius. */
  readonly backdropBlur?: number | undefined;
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export const rgba = (red: number, green: number, blue: number, alpha = 1): Rgba => ({
  red,
  green,
  blue,
  alpha,
});

/** Built from numbers alone, so nothing that a user wrote reaches CSS. Long fractions are slow to print. */
export const toCss = ({ red, green, blue, alpha }: Rgba): string =>
  `rgba(${red}, ${green}, ${blue}, ${Math.round(alpha * 1e4) / 1e4})`;

/** From channels between 0 and 1, of which one may be `none` and so left out. What lies outside sRGB is clipped. */
export function fromFractions(color: { r: number; g: number; b: number; alpha?: number }): Rgba {
  const channel = (value: number) => Math.round(clamp(value || 0, 0, 1) * 255);
  return rgba(channel(color.r), channel(color.g), channel(color.b), color.alpha ?? 1);
}
