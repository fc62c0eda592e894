import {
  useMode as addMode,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  type Color,
} from 'culori/fn';
import { BoundedCache } from './bounded-cache.js';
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

const toRgb = addMode(modeRgb);
for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) addMode(mode);
for (const mode of [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020]) addMode(mode);
for (const mode of [modeXyz50, modeXyz65]) addMode(mode);

const parsed = new BoundedCache(1024, (text: string): Rgba | null => {
  const color = tryParsing(text.trim().toLowerCase());
  return color ? toRgba(color) : null;
});

/** @internal An app has no types for culori. A colour outside sRGB is clipped to it. */
export function toRgba(color: Color): Rgba {
  const { r, g, b, alpha } = toRgb(color);
  // A channel may be `none`, which culori leaves out.
  const channel = (value: number) => Math.round(clamp(value || 0, 0, 1) * 255);
  return rgba(channel(r), channel(g), channel(b), alpha ?? 1);
}

function tryParsing(text: string) {
  try {
    return toRgb(text);
  } catch {
    // culori throws on some malformed functions, and answers `undefined` on others.
    return undefined;
  }
}

/** Reads a CSS Color 4 colour that depends on nothing else. */
export const parseCssColor = (text: string): Rgba | undefined => parsed.get(text) ?? undefined;
