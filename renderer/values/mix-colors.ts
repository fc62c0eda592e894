import { converter, getMode, type Color, type Mode } from 'culori/fn';
import { toRgba, type Rgba } from './color.js';

/** The colour spaces of CSS, by culori's names. */
export const COLOR_SPACES: ReadonlyMap<string, Mode> = new Map([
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
export const HUE_METHODS = new Map<string, (ahead: number) => number>([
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
  mode: Mode,
  turn: (ahead: number) => number,
): Rgba {
  const [from, to] = [channelsOf(first, mode), channelsOf(second, mode)];
  const alpha = first.alpha + (second.alpha - first.alpha) * share;
  const weight = alpha > 0 ? (second.alpha * share) / alpha : share;
  const mixed = getMode(mode).channels.map((name: string) => {
    // A grey has no hue, and takes the other's.
    const [a, b] = [from[name] ?? to[name] ?? 0, to[name] ?? from[name] ?? 0];
    return [name, name === 'h' ? a + turn((b - a + 360) % 360) * share : a + (b - a) * weight];
  });
  return toRgba({ ...Object.fromEntries(mixed), mode, alpha } as Color);
}
