import { at, OnDemand } from '../../values/index.js';
import { bundledFaces, isBasic } from './bundled-faces.js';
import type { Face } from './face.js';
import catalogue from '../../../fonts/catalogue.json';

/** A family that comes with Quoin: Inter, JetBrains Mono, Nunito or Noto Serif. */
export type FontDesign = 'default' | 'monospaced' | 'rounded' | 'serif';

export const INTER: readonly Face[] = bundledFaces(
  catalogue,
  import.meta.glob<{ default: string }>('../../../fonts/inter*.{woff,woff2}', { query: '?inline' }),
);

for (const subset of INTER.filter(({ name }) => name.includes('-latin'))) {
  subset.supersededBy = INTER.find(
    ({ name }) => name === subset.name.replace(/-latin(-light)?/, ''),
  );
}

export const designsCode = new OnDemand('font designs', () => import('./bundled-designs.js'));

export function bundledFamily(design: FontDesign): readonly Face[] {
  if (design === 'default') return INTER;
  const faces = designsCode.get()?.DESIGN_FACES ?? [];
  return faces.filter(({ name }) => design.startsWith(name.slice(0, name.indexOf('-'))));
}

/** Loads what is enough for most first frames: Latin Inter, upright, from the regular weight up. */
export const loadDefaultFace = async (): Promise<void> => at(INTER, 0).options.load?.();

/** The same in all weights. */
export async function loadBasicFaces(): Promise<void> {
  const missing = INTER.filter(({ name, supersededBy }) => isBasic(name) && !supersededBy?.bytes);
  await Promise.all(missing.flatMap(({ options }) => options.load?.() ?? []));
}

/** Where a result must be final at once, as in a test. */
export async function loadAllBundledFaces(): Promise<void> {
  await loadWhole([...INTER, ...(await designsCode.load()).DESIGN_FACES]);
}

const loadWhole = (faces: readonly Face[]) =>
  Promise.all(faces.flatMap((face) => (face.supersededBy ? [] : (face.options.load?.() ?? []))));

/**
 * Loads the rest of each family, upright or italic, of which a text has asked for a part. So a picture does not
 * depend on which others were made before it.
 */
export async function completeBundledFamilies({
  withDefault,
}: {
  withDefault: boolean;
}): Promise<void> {
  const faces = [...INTER, ...(await designsCode.load()).DESIGN_FACES];
  const familyOf = ({ name, description }: Face) =>
    `${name.split('-')[0] ?? ''} ${description.isItalic}`;
  const used = new Set(
    faces.filter((face) => face.bytes ?? (withDefault && face === INTER[0])).map(familyOf),
  );
  await loadWhole(faces.filter((face) => used.has(familyOf(face))));
}
