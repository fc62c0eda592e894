import catalogue from '../../../fonts/catalogue.json';
import { installFace } from '../shaping/shaper.js';
import { Face } from './face.js';
import { trackFontLoad } from './font-changes.js';

/** A family that comes with Quoin: Inter, JetBrains Mono or Noto Serif. */
export type FontDesign = 'default' | 'monospaced' | 'serif';

type FaceName = keyof typeof catalogue;

// The files are modules, which every bundler and Node load with no configuration, and which no
// content security policy blocks.
const FILES: Record<FaceName, () => Promise<{ default: string }>> = {
  'inter-latin': () => import('../../../fonts/inter-latin.woff?inline'),
  'inter-latin-italic': () => import('../../../fonts/inter-latin-italic.woff?inline'),
  inter: () => import('../../../fonts/inter.woff?inline'),
  'inter-italic': () => import('../../../fonts/inter-italic.woff?inline'),
  mono: () => import('../../../fonts/mono.woff?inline'),
  'mono-italic': () => import('../../../fonts/mono-italic.woff?inline'),
  serif: () => import('../../../fonts/serif.woff?inline'),
  'serif-italic': () => import('../../../fonts/serif-italic.woff?inline'),
};

function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const binary = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

const loaders = new Map<Face, () => Promise<void>>();

function bundledFace(name: FaceName, supersededBy?: Face): Face {
  let isRequested = false;
  let loading: Promise<void> | undefined;
  const load = () =>
    (loading ??= FILES[name]()
      .then((file) => installFace(face, decodeDataUrl(file.default)))
      .catch((cause: unknown) => {
        loading = undefined;
        throw new Error(`Quoin: the bundled font "${name}" did not load. Reload the page.`, {
          cause,
        });
      }));
  const face = new Face(name, catalogue[name], () => {
    if (!isRequested && !face.bytes && !supersededBy?.bytes) trackFontLoad(load());
    isRequested = true;
  });
  face.supersededBy = supersededBy;
  loaders.set(face, load);
  return face;
}

const inter = bundledFace('inter');
const interItalic = bundledFace('inter-italic');
const interLatin = bundledFace('inter-latin', inter);

/** Within a family the smaller file comes first, so that a text fetches no more than it needs. */
export const BUNDLED_FAMILIES: Record<FontDesign, readonly Face[]> = {
  default: [interLatin, inter, bundledFace('inter-latin-italic', interItalic), interItalic],
  monospaced: [bundledFace('mono'), bundledFace('mono-italic')],
  serif: [bundledFace('serif'), bundledFace('serif-italic')],
};

/** Loads upright Latin Inter in all weights, which is enough for most first frames. */
export const loadDefaultFace = async (): Promise<void> => loaders.get(interLatin)?.();

/** For tests, where a result must be final at once. */
export async function loadAllBundledFaces(): Promise<void> {
  await Promise.all([...loaders].flatMap(([face, load]) => (face.supersededBy ? [] : load())));
}
