import {
  fontKey,
  fontWeightKey,
  isKnownFamily,
  italicKey,
  monospacedDigitKey,
  TEXT_STYLES,
  type FontDesign,
  type TextStyle,
} from '../../renderer/text/index.js';
import { clamp, show, type Check, type Environment } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { toAxisValues, toFeatures } from './font-variants.js';

const WEIGHTS = {
  ultraLight: 100,
  thin: 200,
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  heavy: 800,
  black: 900,
};

/** A weight by SwiftUI's name, or by CSS's number from 1 to 1000. */
export type FontWeight = keyof typeof WEIGHTS | number;

/** What is left out is inherited, except that a new `size` or `textStyle` resets the weight. */
export interface FontOptions {
  /** In points. It is fixed, unless `textStyle` is given too: then it scales as that style does. */
  size?: number;
  textStyle?: TextStyle;
  weight?: FontWeight;
  /**
   * A registered family, one of the page or the system such as `'system-ui'`, or several to take
   * characters from in order. A value of CSS's `font-family` will do. `'Inter'` is bundled.
   */
  family?: string | readonly string[];
  /** A bundled family. */
  design?: FontDesign;
  /**
   * OpenType features by their tags, added to those further out.
   * @example { smcp: true, liga: false, cv05: 2 }
   */
  features?: Readonly<Record<string, boolean | number>>;
  /**
   * Axes of a variable font by their tags, added to those further out. The weight is `weight`.
   * @example { wdth: 75, opsz: 32 }
   */
  axes?: Readonly<Record<string, number>>;
}

const STYLE_NAMES = Object.keys(TEXT_STYLES) as TextStyle[];
const OPTIONS = ['size', 'textStyle', 'weight', 'family', 'design', 'features', 'axes'] as const;
const DESIGNS = ['default', 'monospaced', 'rounded', 'serif'] as const;

/** Browsers draw no larger type. */
const LARGEST_SIZE = 10_000;

export const toTextStyle = (style: unknown, check: Check): TextStyle =>
  check.oneOf('the text style', style, STYLE_NAMES);

export function toWeight(weight: FontWeight | undefined, check: Check): number | undefined {
  if (typeof weight === 'string') return check.lookUp('weight', weight, WEIGHTS);
  const number = check.number('weight', weight);
  return number === undefined ? undefined : clamp(number, 1, 1000);
}

function toFamilies(family: NonNullable<FontOptions['family']>, check: Check): string[] {
  return [family].flat().map((name: unknown) => {
    if (typeof name !== 'string') throw check.error(`family is ${show(name)}`, 'Pass its name.');
    if (!isKnownFamily(name)) {
      const problem = `the family ${show(name)} is not registered, so the fallback is used`;
      check.warn(
        `family ${name}`,
        problem,
        'Call registerFont() before you render it, or give the page an @font-face rule.',
      );
    }
    return name;
  });
}

/** The environment with a font applied to it. */
export function withFont(outer: Environment, given: TextStyle | FontOptions, check: Check) {
  const options: FontOptions = typeof given === 'string' ? { textStyle: given } : given;
  const { textStyle, family, design, features, axes } = check.options(options, OPTIONS);
  const size = check.length('size', options.size);
  const weight = toWeight(options.weight, check);
  const font = { ...outer.get(fontKey) };
  if (size !== undefined || textStyle !== undefined) {
    font.size = size === undefined ? undefined : Math.min(size, LARGEST_SIZE);
    font.textStyle = textStyle === undefined ? undefined : toTextStyle(textStyle, check);
    font.weight = undefined;
  }
  if (design !== undefined) {
    font.design = check.oneOf('design', design, DESIGNS);
    font.families = [];
  }
  if (family !== undefined) font.families = toFamilies(family, check);
  if (features !== undefined) font.features = { ...font.features, ...toFeatures(features, check) };
  if (axes !== undefined) font.axes = { ...font.axes, ...toAxisValues(axes, check) };
  if (weight === undefined) return outer.with(fontKey, font);
  return outer.with(fontKey, { ...font, weight }).with(fontWeightKey, null);
}

const styled = new WeakMap<Environment, Map<TextStyle, Environment>>();

/** The same for a text style, which each row of a list names again. */
function withStyle(outer: Environment, style: TextStyle, check: Check): Environment {
  let known = styled.get(outer);
  if (!known) styled.set(outer, (known = new Map<TextStyle, Environment>()));
  let inner = known.get(style);
  if (!inner) known.set(style, (inner = withFont(outer, style, check)));
  return inner;
}

/**
 * Sets the font of the text inside. That is `'body'` by default.
 * @example font('title')
 * @example font({ size: 64, weight: 'heavy', design: 'serif' })
 */
export const font = defineModifier('font', (chain, value: TextStyle | FontOptions) => {
  const { environment: outer, check } = chain;
  chain.environment =
    typeof value === 'string' ? withStyle(outer, value, check) : withFont(outer, value, check);
});

/**
 * Sets the weight of the text inside, whatever its font. `null` goes back to the font's own.
 * @example fontWeight('semibold')
 */
export const fontWeight = defineModifier(
  'fontWeight',
  (chain, weight: FontWeight | null | undefined) => {
    chain.inherit(fontWeightKey, toWeight(weight ?? undefined, chain.check) ?? null);
  },
);

/**
 * Makes the text inside bold. `isActive` is `true` by default; `false` undoes a `bold()` further out.
 * @example bold(isUnread)
 */
export const bold = defineModifier('bold', (chain, isActive: boolean = true) => {
  if (isActive) chain.inherit(fontWeightKey, WEIGHTS.bold);
  else if (chain.environment.get(fontWeightKey) === WEIGHTS.bold) {
    chain.inherit(fontWeightKey, null);
  }
});

/**
 * Makes the text inside italic. `isActive` is `true` by default; `false` sets it upright again.
 * @example italic()
 */
export const italic = defineModifier('italic', (chain, isActive: boolean = true) => {
  chain.inherit(italicKey, isActive);
});

/**
 * Gives every digit the same width, so that a changing number keeps still. Letters are unchanged.
 * @example <Text modifiers={[monospacedDigit()]}>{seconds}</Text>
 */
export const monospacedDigit = defineModifier('monospacedDigit', (chain) => {
  chain.inherit(monospacedDigitKey, true);
});
