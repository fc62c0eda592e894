import { at, Download, whenOnline } from '../../values/index.js';
import { hasBrowserShaper, installFace } from '../shaping/shaper.js';
import type { FaceDescription } from './describe-font.js';
import { Face } from './face.js';
import { trackFontLoad } from './font-changes.js';
import catalogue from '../../../fonts/catalogue.json';

/** A family that comes with Quoin: Inter, JetBrains Mono, Nunito or Noto Serif. */
export type FontDesign = 'default' | 'monospaced' | 'rounded' | 'serif';

// The files are modules, which every bundler and Node load with no configuration, and which no
// content security policy blocks.
const FILES = import.meta.glob<{ default: string }>('../../../fonts/*.{woff,woff2}', {
  query: '?inline',
});

function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const binary = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

async function fetchFile(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const file = await FILES[`../../../fonts/${name}`]?.();
  return decodeDataUrl(file?.default ?? '');
}

/** WOFF2 is a fifth smaller, but a script needs a large decoder for it. So only a browser's own shaper gets it. */
const takesWoff2 = (name: string) => hasBrowserShaper() && `../../../fonts/${name}.woff2` in FILES;

const loaders = new Map<Face, () => Promise<void>>();

type Entry = Omit<FaceDescription, 'coverage'> & { steps: readonly number[] };

/** The catalogue has each edge of a coverage as the step from the last, which compresses better. */
function describe({ steps, ...description }: Entry): FaceDescription {
  let edge = 0;
  return { ...description, coverage: steps.map((step) => (edge += step)) };
}

function bundledFace(name: string, entry: Entry): Face {
  let isRequested = false;
  const download = new Download(async () => {
    try {
      await installFace(face, await fetchFile(`${name}.${takesWoff2(name) ? 'woff2' : 'woff'}`));
    } catch (cause) {
      throw new Error(`Quoin: the bundled font "${name}" did not load. Check the connection.`, {
        cause,
      });
    }
  });
  const request = () => {
    if (isRequested || face.bytes || face.supersededBy?.bytes) return;
    isRequested = true;
    const loading = download.soon().catch((error: unknown) => {
      isRequested = false;
      whenOnline(request);
      throw error;
    });
    trackFontLoad(loading);
  };
  const face = new Face(name, describe(entry), {
    request,
    isForMarks: name.includes('-marks'),
    fetchReadable: takesWoff2(name) ? () => fetchFile(`${name}.woff`) : undefined,
  });
  loaders.set(face, () => download.now());
  return face;
}

const FACES = Object.entries<Entry>(catalogue).map(([name, entry]) => bundledFace(name, entry));
const startingWith = (start: string) => FACES.filter(({ name }) => name.startsWith(start));

/** Within a family the smaller file comes first, so that a text fetches no more than it needs. */
export const BUNDLED_FAMILIES: Record<FontDesign, readonly Face[]> = {
  default: startingWith('inter'),
  monospaced: startingWith('mono'),
  rounded: startingWith('rounded'),
  serif: startingWith('serif'),
};

for (const subset of startingWith('inter-latin')) {
  subset.supersededBy = FACES.find(({ name }) => name === subset.name.replace('-latin', ''));
}

/** Loads upright Latin Inter in all weights, which is enough for most first frames. */
export const loadDefaultFace = async (): Promise<void> =>
  loaders.get(at(BUNDLED_FAMILIES.default, 0))?.();

/** For tests, where a result must be final at once. */
export async function loadAllBundledFaces(): Promise<void> {
  await Promise.all([...loaders].flatMap(([face, load]) => (face.supersededBy ? [] : load())));
}
