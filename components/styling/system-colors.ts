import {
  Check,
  checkColor,
  didYouMean,
  isStyle,
  show,
  SYSTEM_COLORS,
  systemColorsKey,
  type ColorScheme,
  type ColorTable,
  type ColorValue,
  type SystemColor,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** One colour for both colour schemes, or one for each. */
export type AdaptiveColor = ColorValue | { light: ColorValue; dark: ColorValue };

/** What to put in the place of some system colours. `accent` is the tint where none is set. */
export type SystemColors = Partial<
  Record<Exclude<SystemColor, 'clear' | 'tint'>, AdaptiveColor | undefined>
>;

const isPair = (color: AdaptiveColor) => typeof color === 'object' && !isStyle(color);

function toPair(name: string, color: AdaptiveColor, check: Check): Record<ColorScheme, ColorValue> {
  const given: unknown = color;
  if (given === null || !isPair(color))
    return { light: checkColor(color, check), dark: checkColor(color, check) };
  const { light, dark } = check.options(color as Partial<Record<ColorScheme, ColorValue>>, [
    'light',
    'dark',
  ]);
  if (light === undefined || dark === undefined) {
    throw check.error(
      `${name} is ${show(color)}`,
      'Pass both light and dark, or one colour for the two.',
    );
  }
  return { light: checkColor(light, check), dark: checkColor(dark, check) };
}

/**
 * Replaces system colours for the views inside, the built-in ones and what they present included.
 * Those that it leaves out stay as they are further out.
 * @example systemColors({ accent: '#b4432f', background: { light: '#fff8ef', dark: '#1d1712' } })
 */
export const systemColors = defineModifier('systemColors', (chain, colors: SystemColors) => {
  const { check, environment } = chain;
  const given: unknown = colors;
  if (typeof given !== 'object' || given === null)
    throw check.error(
      `the argument is ${show(given)}`,
      `Pass colours by name, as in { accent: 'orange' }.`,
    );
  const names = Object.keys(SYSTEM_COLORS).filter((name) => name !== 'clear' && name !== 'tint');
  const entries = Object.entries<AdaptiveColor | undefined>(colors).flatMap(([name, color]) => {
    if (names.includes(name))
      return color === undefined ? [] : [[name, toPair(name, color, check)]];
    const remedy =
      name === 'tint'
        ? 'Replace accent, or use tint().'
        : `${didYouMean(name, names)}Use ${names.join(', ')}.`;
    throw check.error(`${show(name)} is no system colour that can be replaced`, remedy);
  });
  chain.inherit(systemColorsKey, {
    value: Object.fromEntries(entries) as ColorTable,
    outer: environment.get(systemColorsKey),
  });
});
