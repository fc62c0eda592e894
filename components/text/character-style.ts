import {
  baselineOffsetKey,
  kerningKey,
  strikethroughKey,
  textCaseKey,
  trackingKey,
  underlineKey,
  type Decoration,
  type TextCase,
} from '../../renderer/text/index.js';
import {
  checkColor,
  show,
  type ColorValue,
  type EnvironmentKey,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';

/** How an underline or a strikethrough looks. */
export interface TextLineOptions {
  /** The text's own colour by default. */
  color?: ColorValue;
}

function distance(chain: Chain, key: EnvironmentKey<number>, points: number): void {
  chain.inherit(key, chain.check.number('the distance', points) ?? 0);
}

function decoration(
  chain: Chain,
  key: EnvironmentKey<Decoration>,
  isActive: unknown,
  options: TextLineOptions,
): void {
  const { check } = chain;
  if (typeof isActive !== 'boolean') {
    const remedy = `Pass true or false first, as in ${chain.name}(true, { color: 'red' }).`;
    throw check.error(`isActive is ${show(isActive)}`, remedy);
  }
  const { color } = check.options(options, ['color']);
  if (color !== undefined) checkColor(color, check);
  chain.inherit(key, isActive ? { color } : null);
}

/**
 * Adds room after each character of the text inside, in points. That is 0 by default, and less
 * tightens the text. It gives way to `tracking`.
 * @example kerning(-0.5)
 */
export const kerning = defineModifier('kerning', (chain, points: number) =>
  distance(chain, kerningKey, points),
);

/**
 * Adds room after each character of the text inside, in points. Unless it is 0, the default, it
 * replaces any `kerning`.
 * @example tracking(2)
 */
export const tracking = defineModifier('tracking', (chain, points: number) =>
  distance(chain, trackingKey, points),
);

/**
 * Raises the text inside above its baseline, or lowers it if negative. The line grows to hold it.
 * That is 0 by default.
 * @example <Text>x<Text modifiers={[font('caption'), baselineOffset(6)]}>2</Text></Text>
 */
export const baselineOffset = defineModifier('baselineOffset', (chain, points: number) =>
  distance(chain, baselineOffsetKey, points),
);

/**
 * Draws a line under the text inside. `false` takes away an inherited one.
 * @example underline()
 * @example underline(isMisspelt, { color: 'red' })
 */
export const underline = defineModifier(
  'underline',
  (chain, isActive: boolean = true, options: TextLineOptions = {}) =>
    decoration(chain, underlineKey, isActive, options),
);

/**
 * Draws a line through the text inside. `false` takes away an inherited one.
 * @example strikethrough(isDone, { color: 'secondary' })
 */
export const strikethrough = defineModifier(
  'strikethrough',
  (chain, isActive: boolean = true, options: TextLineOptions = {}) =>
    decoration(chain, strikethroughKey, isActive, options),
);

/**
 * Shows the text inside in one case. `null`, the default, shows it as it is written.
 * @example textCase('uppercase')
 */
export const textCase = defineModifier('textCase', (chain, value: TextCase | null) => {
  const cases = ['uppercase', 'lowercase'] as const;
  chain.inherit(textCaseKey, value === null ? null : chain.check.oneOf('the case', value, cases));
});
