import { EnvironmentKey, type Environment } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { iconScaleKey } from '../images/icon.js';
import { secondStyleKey } from '../styling/foreground-style.js';

const VARIANTS = ['none', 'fill', 'circle', 'square', 'slash'] as const;
const MODES = ['monochrome', 'hierarchical', 'palette', 'multicolor'] as const;
const SCALES = { small: 0.8, medium: 1, large: 1.3 };

/** A form of an icon. `'fill'` goes together with any other. */
export type SymbolVariant = (typeof VARIANTS)[number];

/** How the layers of an icon are coloured. */
export type SymbolRenderingMode = (typeof MODES)[number];

/** The size of an icon beside its text. */
export type ImageScale = keyof typeof SCALES;

interface Variants {
  readonly isFilled: boolean;
  readonly addition?: 'circle' | 'square' | 'slash' | undefined;
}

export const variantsKey = new EnvironmentKey<Variants>({ isFilled: false }, { affects: 'look' });

const renderingModeKey = new EnvironmentKey<SymbolRenderingMode | null>(null, { affects: 'look' });

/** A second foreground style asks for the palette by itself. */
export const renderingModeIn = (environment: Environment): SymbolRenderingMode =>
  environment.get(renderingModeKey) ?? (environment.get(secondStyleKey) ? 'palette' : 'monochrome');

/**
 * Chooses a form of the icons inside, where their `iconSet` has it. Variants add up, and `'none'` starts anew.
 * @example <Icon icon={star} modifiers={[symbolVariant(isFavourite ? 'fill' : 'none')]} />
 */
export const symbolVariant = defineModifier('symbolVariant', (chain, variant: SymbolVariant) => {
  const name = chain.check.oneOf('the variant', variant, VARIANTS);
  const outer = chain.environment.get(variantsKey);
  if (name === 'none') chain.inherit(variantsKey, variantsKey.defaultValue);
  else
    chain.inherit(
      variantsKey,
      name === 'fill' ? { ...outer, isFilled: true } : { ...outer, addition: name },
    );
});

/**
 * Sets how the icons inside are coloured. `'hierarchical'` takes their two-tone form, `'palette'` gives its
 * second tone the second style of `foregroundStyle`, and `'multicolor'` keeps an SVG's own colours.
 * @example [symbolRenderingMode('palette'), foregroundStyle('blue', 'yellow')]
 */
export const symbolRenderingMode = defineModifier(
  'symbolRenderingMode',
  (chain, mode: SymbolRenderingMode) =>
    chain.inherit(renderingModeKey, chain.check.oneOf('the mode', mode, MODES)),
);

/**
 * Makes the icons inside smaller or larger, and leaves the text as it is. It is `'medium'` by default.
 * @example <Label icon={Star} modifiers={[imageScale('large')]}>Favourite</Label>
 */
export const imageScale = defineModifier('imageScale', (chain, scale: ImageScale) =>
  chain.inherit(iconScaleKey, chain.check.lookUp('the scale', scale, SCALES)),
);
