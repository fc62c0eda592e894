import { BUNDLED_FAMILIES, type FontDesign } from './bundled.js';
import type { Face } from './face.js';

/** The families that users registered. One whose files are still on their way has no faces yet. */
export const registeredFamilies = new Map<string, Face[]>();

/** The families to take characters from: the named ones, the design's, Inter, then any other. */
export function familiesFor(names: readonly string[], design: FontDesign): (readonly Face[])[] {
  const named = names.map((name) => registeredFamilies.get(name) ?? []);
  const bundled = [BUNDLED_FAMILIES[design], BUNDLED_FAMILIES.default];
  return [...new Set([...named, ...bundled, ...registeredFamilies.values()])];
}
