import {
  converter,
  getMode,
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
  type Mode,
} from 'culori/fn';
import { fromFractions, type Rgba } from './color.js';

const toRgb = addMode(modeRgb);
for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) addMode(mode);
for (const mode of [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020]) addMode(mode);
for (const mode of [modeXyz50, modeXyz65]) addMode(mode);

/** Reads any colour of CSS Color 4 that depends on nothing else. */
export function parseAnyColor(text: string): Rgba | undefined {
  try {
    const color = toRgb(text.trim().toLowerCase());
    return color && fromFractions(color);
  } catch {
    // culori throws on some malformed functions, and answers `undefined` on others.
    return undefined;
  }
}

/** The colour spaces of CSS, by culori's names. */
const COLOR_SPACES: ReadonlyMap<string, Mode> = new Map([
  ['srgb', 'rgb'],
  ['srgb-linear', 'lrgb'],
  ['display-p3', 'p3'],
  ['a98-rgb', 'a98'],
  ['prophoto-rgb', 'prophoto'],
  ['xyz', 'xyz65'],
  ['xyz-d65', 'xyz65'],
  ['xyz-d50', 'xyz50'],
  ...(['rec2020', 'lab', 'oklab', 'hsl', 'hwb', 'lch', 'oklch'] as const).map(
    (name) => [name, name] as const,
  ),
]);

/** How far a hue turns to another that is from 0 to 360 degrees ahead, by each of CSS's methods. */
const HUE_METHODS = new Map<string, (ahead: number) => number>([
  ['shorter', (ahead) => (ahead > 180 ? ahead - 360 : ahead)],
  ['longer', (ahead) => (ahead > 0 && ahead < 180 ? ahead - 360 : ahead || 360)],
  ['increasing', (ahead) => ahead],
  ['decreasing', (ahead) => ahead && ahead - 360],
]);

type Channels = Partial<Record<string, number>>;

const channelsOf = ({ red, green, blue }: Rgba, mode: Mode) =>
  converter(mode)({
    mode: 'rgb',
    r: red / 255,
    g: green / 255,
    b: blue / 255,
  }) as unknown as Channels;

/** Mixes as `color-mix()` does: each channel but the hue counts as far as its colour is opaque. */
export function mixColors(
  [first, second]: readonly [Rgba, Rgba],
  share: number,
  method: { space: string; hue: string },
): Rgba | undefined {
  const [mode, turn] = [COLOR_SPACES.get(method.space), HUE_METHODS.get(method.hue)];
  if (!mode || !turn) return undefined;
  const [from, to] = [channelsOf(first, mode), channelsOf(second, mode)];
  const alpha = first.alpha + (second.alpha - first.alpha) * share;
  const weight = alpha > 0 ? (second.alpha * share) / alpha : share;
  const mixed = getMode(mode).channels.map((name: string) => {
    // A grey has no hue, and takes the other's.
    const [a, b] = [from[name] ?? to[name] ?? 0, to[name] ?? from[name] ?? 0];
    return [name, name === 'h' ? a + turn((b - a + 360) % 360) * share : a + (b - a) * weight];
  });
  return fromFractions(toRgb({ ...Object.fromEntries(mixed), mode, alpha } as Color));
}
