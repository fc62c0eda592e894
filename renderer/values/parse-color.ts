import { parseHex, parseNamed, parseRgbLegacy, parseTransparent, type Rgb } from 'culori/fn';
import { BoundedCache } from './bounded-cache.js';
import { fromFractions, type Rgba } from './color.js';
import { OnDemand } from './on-demand.js';

export const colorSpaces = new OnDemand('colour spaces', () => import('./color-spaces.js'));

const COLOR_FUNCTION = /^\s*(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([^()]*\)\s*$/i;

/** The library's types for two of these are narrower than they are. */
const COMMON_PARSERS = [parseHex, parseRgbLegacy, parseNamed, parseTransparent] as ((
  text: string,
) => Rgb | undefined)[];

/** A name, a hex code or `rgb()` with commas, which is what most pages have. */
const commonColors = new BoundedCache(1024, (given: string): Rgba | null => {
  const text = given.trim().toLowerCase();
  const color = COMMON_PARSERS.map((parse) => parse(text)).find(Boolean);
  return color ? fromFractions(color) : null;
});

const otherColors = new BoundedCache(
  1024,
  (text: string): Rgba | null => colorSpaces.loaded?.parseAnyColor(text) ?? null,
);

/** Reads a CSS Color 4 colour that depends on nothing else. One that needs `colorSpaces` has to wait for that. */
export function parseCssColor(text: string): Rgba | undefined {
  const common = commonColors.get(text);
  if (common) return common;
  const canRead = colorSpaces.loaded ?? (COLOR_FUNCTION.test(text) && colorSpaces.get());
  return (canRead && otherColors.get(text)) || undefined;
}
