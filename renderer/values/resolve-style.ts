import type { Rgba } from './color.js';
import { colorSchemeKey, contrastKey, forcedColorsKey } from './environment-keys.js';
import { Environment, EnvironmentKey } from './environment.js';
import { CLEAR, colorOf, type Paint } from './paint.js';
import { paletteKey } from './palette.js';
import { parseCssColor } from './parse-color.js';
import { foregroundStyleKey, StyleDefinition, type ColorValue, type ShapeStyle } from './style.js';
import {
  FORCED_COLORS,
  INCREASED_CONTRAST,
  isSystemColor,
  SYSTEM_COLORS,
  type ColorScheme,
  type SystemColor,
} from './system-colors.js';

/** A value that may speak of what it replaces, as `tint(withOpacity('tint', 0.5))` does. */
interface Replacement<Value> {
  readonly value: Value;
  readonly outer: Replacement<Value> | null;
}

/** With none set, most controls take the accent colour, and some a colour of their own. */
export const tintKey = new EnvironmentKey<Replacement<ShapeStyle> | null>(null, {
  affects: 'look',
});

export type ColorTable = Readonly<
  Partial<Record<SystemColor, Readonly<Record<ColorScheme, ColorValue>>>>
>;

/** What an app has put in the place of system colours. */
export const systemColorsKey = new EnvironmentKey<Replacement<ColorTable> | null>(null);

/** A CSS colour that the page decides. */
const pageColor = (expression: string, environment: Environment): Rgba | undefined =>
  environment.get(paletteKey).colorOf(expression, environment.get(colorSchemeKey));

/** A colour of the user's forced palette. `Highlight` may be translucent, and would show where it overlaps. */
export function forcedColor(expression: string, environment: Environment): Rgba | undefined {
  const color = pageColor(expression, environment);
  return color && color.alpha < 1 ? { ...color, alpha: 1 } : color;
}

function resolveSystemColor(given: SystemColor, environment: Environment): Paint {
  const name = given === 'tint' ? 'accent' : given;
  const forced = environment.get(forcedColorsKey) && FORCED_COLORS[name];
  const usersOwn = forced && forcedColor(forced, environment);
  if (usersOwn) return usersOwn;
  const tint = name === 'accent' && environment.get(tintKey);
  if (tint) return resolveStyle(tint.value, environment.with(tintKey, tint.outer));
  const scheme = environment.get(colorSchemeKey);
  for (let table = environment.get(systemColorsKey); table; table = table.outer) {
    const color = table.value[name]?.[scheme];
    if (color) return resolveStyle(color, environment.with(systemColorsKey, table.outer));
  }
  const stronger = environment.get(contrastKey) === 'increased' && INCREASED_CONTRAST[name];
  return (stronger || SYSTEM_COLORS[name])[scheme];
}

/** Turns a style that was checked into what a painter needs. */
export function resolveStyle(style: ShapeStyle, environment: Environment): Paint {
  if (typeof style !== 'string') return (style as StyleDefinition).resolve(environment);
  if (isSystemColor(style)) return resolveSystemColor(style, environment);
  return parseCssColor(style) ?? pageColor(style, environment) ?? CLEAR;
}

/** The same where only a colour will do. The tint may be a gradient. */
export const resolveColor = (color: ColorValue, environment: Environment): Rgba =>
  colorOf(resolveStyle(color, environment));

export const resolveForeground = (environment: Environment): Paint =>
  resolveStyle(environment.get(foregroundStyleKey), environment);

/** The colour for what the browser draws, such as a focus ring, unless the usual one will do. */
export function ownTintIn(environment: Environment): Rgba | undefined {
  const mayDiffer =
    environment.get(forcedColorsKey) ||
    (environment.get(tintKey) ?? environment.get(systemColorsKey)) !== null;
  const tint = mayDiffer ? resolveColor('tint', environment) : undefined;
  return tint === SYSTEM_COLORS.accent[environment.get(colorSchemeKey)] ? undefined : tint;
}
