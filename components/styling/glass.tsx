import { isValidElement, type ReactElement } from 'react';
import {
  checkColor,
  colorSchemeKey,
  forcedColorsKey,
  show,
  type ColorValue,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { resolveLazy } from '../core/resolve-lazy.js';
import { fill, stroke, strokeBorder } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { background } from './background.js';
import { FrostedStyle } from './material.js';
import { withOpacity } from './styles.js';

const VARIANTS = {
  regular: { light: 0.6, dark: 0.6, radius: 8 },
  clear: { light: 0.14, dark: 0.14, radius: 3 },
};

/** The opacity of a tint in each variant. */
const TINTS = { regular: 0.92, clear: 0.4 };

export interface GlassOptions {
  /** `'clear'` is for bold content over a picture. @default 'regular' */
  variant?: keyof typeof VARIANTS;
  tint?: ColorValue;
  /** A shape. @default <Capsule /> */
  in?: ReactElement;
}

export const onGlass = defineModifier(
  'glassEffect',
  (chain, outline: ReactElement, variant: keyof typeof VARIANTS, tint: ShapeStyle | undefined) => {
    const frost = chain.check.lookUp('variant', variant, VARIANTS);
    const isDark = chain.environment.get(colorSchemeKey) === 'dark';
    const tinted = { ...frost, light: TINTS[variant], dark: TINTS[variant] };
    const coats = [
      fill(new FrostedStyle(tint === undefined ? frost : tinted, tint)),
      stroke(withOpacity('black', 0.078), { lineWidth: 1 }),
      strokeBorder(
        chain.environment.get(forcedColorsKey)
          ? 'separator'
          : withOpacity('white', isDark || tint !== undefined ? 0.22 : 0.7),
      ),
    ];
    chain.apply(
      background(
        <Modified name="glassEffect" modifiers={coats}>
          {outline}
        </Modified>,
      ),
    );
  },
);

/**
 * Puts a pane of glass behind a view: a light blur of what is behind, with a bright rim.
 * @example <Text modifiers={[padding(), glassEffect()]}>Now Playing</Text>
 */
export const glassEffect = defineModifier('glassEffect', (chain, options: GlassOptions = {}) => {
  const { check } = chain;
  const {
    variant = 'regular',
    tint,
    in: outline = <Capsule />,
  } = check.options(options, ['variant', 'tint', 'in']);
  if (!isValidElement(resolveLazy(outline)))
    throw check.error(`in is ${show(outline)}`, 'Pass a shape, such as <Circle />.');
  chain.apply(onGlass(outline, variant, tint === undefined ? undefined : checkColor(tint, check)));
});
