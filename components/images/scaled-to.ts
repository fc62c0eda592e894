import { defineModifier } from '../core/modifier.js';
import { aspectRatio } from '../frames/aspect-ratio.js';

/**
 * Makes the view as large as fits in what it is proposed, in the proportions of its ideal size.
 * @example <Image source={url} resizable modifiers={[scaledToFit()]} />
 */
export const scaledToFit = defineModifier('scaledToFit', (chain) =>
  chain.apply(aspectRatio({ contentMode: 'fit' })),
);

/**
 * Makes the view just cover what it is proposed, in the proportions of its ideal size.
 * @example <Image source={url} resizable modifiers={[scaledToFill(), frame({ width: 80, height: 80 }), clipped()]} />
 */
export const scaledToFill = defineModifier('scaledToFill', (chain) =>
  chain.apply(aspectRatio({ contentMode: 'fill' })),
);
