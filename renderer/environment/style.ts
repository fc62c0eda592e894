import { show, type Check } from '../values/check.js';
import { parseCssColor, type Rgba } from '../values/color.js';
import { SYSTEM_COLORS, type SystemColor } from '../values/system-colors.js';
import { EnvironmentKey, type Environment } from './environment.js';
import { colorSchemeKey } from './keys.js';

/** A system colour such as `'blue'` or `'secondary'`, or any other CSS colour. */
export type ColorValue = SystemColor | (string & Record<never, never>);

/** What a shape or a text is filled with. */
export type ShapeStyle = ColorValue;

export const foregroundStyleKey = new EnvironmentKey<ShapeStyle>('primary');

const isSystemColor = (name: string): name is SystemColor => Object.hasOwn(SYSTEM_COLORS, name);

export function checkStyle(style: unknown, check: Check): ShapeStyle {
  if (typeof style === 'string' && (isSystemColor(style) || parseCssColor(style))) return style;
  throw check.error(
    `${show(style)} is not a colour`,
    `Use a system colour such as 'blue' or 'secondary', or a CSS colour such as '#08f'.`,
  );
}

/** Turns a style that was checked into what a painter needs. */
export function resolveStyle(style: ShapeStyle, environment: Environment): Rgba {
  if (isSystemColor(style)) return SYSTEM_COLORS[style][environment.get(colorSchemeKey)];
  return parseCssColor(style) ?? SYSTEM_COLORS.clear.light;
}

export const resolveForeground = (environment: Environment): Rgba =>
  resolveStyle(environment.get(foregroundStyleKey), environment);
