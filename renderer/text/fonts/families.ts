import { BUNDLED_FAMILIES, type FontDesign } from './bundled.js';
import type { Face } from './face.js';

/** The families that users registered. One whose files are still on their way has no faces yet. */
export const registeredFamilies = new Map<string, Face[]>();

/** The name by which a chain may ask for the bundled default family. */
export const DEFAULT_FAMILY = 'Inter';

function familyNamed(name: string): readonly Face[] {
  const faces = registeredFamilies.get(name) ?? [];
  return faces.length === 0 && name === DEFAULT_FAMILY ? BUNDLED_FAMILIES.default : faces;
}

/** The families to take characters from: the named ones, the design's, Inter, then any other. */
export function familiesFor(names: readonly string[], design: FontDesign): (readonly Face[])[] {
  const named = names.map(familyNamed);
  const bundled = [BUNDLED_FAMILIES[design], BUNDLED_FAMILIES.default];
  return [...new Set([...named, ...bundled, ...registeredFamilies.values()])];
}
