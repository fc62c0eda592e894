import { Face } from './face.js';
import type { FontSettings } from './font.js';

/** The features and axes that a font asks for, as far as one face has them. */
export interface Variant {
  readonly features: readonly (readonly [tag: string, value: number])[];
  readonly axes: readonly (readonly [tag: string, value: number])[];
}

/** Old fonts keep their kerning outside of any feature. */
export const hasFeature = ({ description }: Face, tag: string): boolean =>
  tag === 'kern' || description.features.includes(tag);

export function variantOf(face: Face, settings: Pick<FontSettings, 'features' | 'axes'>): Variant {
  // A browser would set the optical size by itself, and in its own way.
  const isSet = (tag: string) => tag === 'opsz' || Object.hasOwn(settings.axes, tag);
  return {
    features: Object.entries(settings.features).filter(([tag]) => hasFeature(face, tag)),
    axes: Object.entries(face.description.axes).flatMap(([tag, usual]) =>
      isSet(tag) ? [[tag, settings.axes[tag] ?? usual] as const] : [],
    ),
  };
}
