import { hasBrowserShaper } from '../shaping/shaper.js';
import { bundledFamily, INTER, type FontDesign } from './bundled.js';
import type { Face } from './face.js';
import { isGenericFamily, isPlausibleFamily, namesIn } from './family-names.js';
import { PageFamily } from './page-family.js';

/** The families that users registered. One whose files are still on their way has no faces yet. */
export const registeredFamilies = new Map<string, Face[]>();

/** The name by which a chain may ask for the bundled default family. */
export const DEFAULT_FAMILY = 'Inter';

/** Faces that Quoin has read, or a family that only the browser knows. */
export type Family = readonly Face[] | PageFamily;

/** A name may be a list, as CSS writes it. The page's fonts are left out where there is no page. */
function familiesNamed(given: string): Family[] {
  return (registeredFamilies.has(given) ? [given] : namesIn(given)).flatMap((name): Family[] => {
    const faces = registeredFamilies.get(name);
    if (name === DEFAULT_FAMILY && !faces?.length) return [INTER];
    return faces
      ? [faces]
      : hasBrowserShaper() && isPlausibleFamily(name)
        ? [PageFamily.named(name)]
        : [];
  });
}

/** Whether a name stands for a font, or for one that may exist on the user's system. */
export const isKnownFamily = (name: string): boolean =>
  registeredFamilies.has(name) ||
  namesIn(name).some(isGenericFamily) ||
  familiesNamed(name).some((family) => !(family instanceof PageFamily) || family.exists);

/** The families to take characters from: the named ones, the design's, Inter, then any other. */
export function familiesFor(names: readonly string[], design: FontDesign): Family[] {
  const bundled = [bundledFamily(design), INTER];
  return [
    ...new Set([...names.flatMap(familiesNamed), ...bundled, ...registeredFamilies.values()]),
  ];
}
