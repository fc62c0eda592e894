import { BoundedCache } from './bounded-cache.js';
import { show, type Check } from './check.js';
import { isColorExpression } from './color-expression.js';
import { EnvironmentKey, type Environment } from './environment.js';
import { didYouMean } from './nearest.js';
import { renderingFiber } from './owners.js';
import type { Paint } from './paint.js';
import { parseCssColor } from './parse-color.js';
import { isSentValue, received } from './sent-value.js';
import { isSystemColor, SYSTEM_COLORS, type SystemColor } from './system-colors.js';

declare const styleBrand: unique symbol;

/** A style that a function such as `linearGradient` or `withOpacity` made. */
export interface MadeStyle<Kind extends 'color' | 'other' = 'color' | 'other'> {
  readonly [styleBrand]: Kind;
}

/** A system colour such as `'blue'` or `'secondary'`, any other CSS colour such as `'var(--brand)'`, or one `withOpacity`. */
export type ColorValue = SystemColor | (string & Record<never, never>) | MadeStyle<'color'>;

/** What a shape or a text is filled with: a colour or a gradient, with or without shadows. */
export type ShapeStyle = ColorValue | MadeStyle;

/** What a made style is inside Quoin. Its fields compare by value, so an equal one changes nothing. */
export abstract class StyleDefinition implements MadeStyle {
  declare readonly [styleBrand]: 'color' | 'other';
  readonly isColor: boolean = false;

  abstract resolve(environment: Environment): Paint;
}

export const foregroundStyleKey = new EnvironmentKey<ShapeStyle>('primary', { affects: 'look' });

/** Whether a value is meant as a style, rightly or not. */
export const isStyle = (value: unknown): value is ShapeStyle =>
  typeof value === 'string' || value instanceof StyleDefinition || isSentValue(value);

const expressions = new BoundedCache(1024, (text: string): { isColor: boolean; check?: Check } => ({
  isColor: isColorExpression(text),
}));

/** Only the page can tell that a variable is missing. This leads back to the view that asked for it. */
export const checkOfLastUse = (expression: string): Check | undefined =>
  expressions.get(expression).check;

function isColorName(text: string, check: Check): boolean {
  if (isSystemColor(text) || parseCssColor(text) !== undefined) return true;
  const expression = expressions.get(text);
  expression.check = check.about(renderingFiber());
  return expression.isColor;
}

export function checkColor(given: unknown, check: Check): ColorValue {
  const color = received(given);
  if (typeof color === 'string' && isColorName(color, check)) return color;
  if (color instanceof StyleDefinition && color.isColor) return color as ColorValue;
  throw check.error(
    `${color instanceof StyleDefinition ? 'a gradient or a shadow' : show(color)} is not a colour`,
    `${didYouMean(color, Object.keys(SYSTEM_COLORS))}Use a system colour such as 'blue' or 'secondary', or a CSS colour such as '#08f' or 'var(--brand)'.`,
  );
}

export function checkStyle(given: unknown, check: Check): ShapeStyle {
  const style = received(given);
  return style instanceof StyleDefinition ? style : checkColor(style, check);
}
