import { Download, holdFramesUntil, whenOnline } from '../../values/index.js';
import { hasBrowserShaper, installFace } from '../shaping/shaper.js';
import type { FaceDescription } from './describe-font.js';
import { Face } from './face.js';
import { trackFontLoad } from './font-changes.js';

/** Whether a face is of upright Latin Inter. A frame waits for those, and shows them in place of any other that is on its way. */
export const isBasic = (name: string): boolean => /^inter-latin(-light)?$/.test(name);

/** The files are modules, which every bundler and Node load with no configuration, and which no content security policy blocks. */
type Files = Record<string, () => Promise<{ default: string }>>;

type Entry = Omit<FaceDescription, 'coverage'> & { steps: readonly number[] };

export function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const binary = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The catalogue has each edge of a coverage as the step from the last, which compresses better. */
function describe({ steps, ...description }: Entry): FaceDescription {
  let edge = 0;
  return { ...description, coverage: steps.map((step) => (edge += step)) };
}

function bundledFace(name: string, entry: Entry, files: Files): Face {
  const fileAs = (format: string) => files[`../../../fonts/${name}.${format}`];
  const fetchAs = async (format: string) =>
    decodeDataUrl((await fileAs(format)?.())?.default ?? '');
  // WOFF2 is a fifth smaller, but a script needs a large decoder for it. So only a browser's own shaper gets it.
  const takesWoff2 = hasBrowserShaper() && fileAs('woff2') !== undefined;
  let isRequested = false;
  const download = new Download(async () => {
    try {
      await installFace(face, await fetchAs(takesWoff2 ? 'woff2' : 'woff'));
    } catch (cause) {
      throw new Error(`Quoin: the bundled font "${name}" did not load. Check the connection.`, {
        cause,
      });
    }
  });
  let hasFailed = false;
  const request = () => {
    if (isRequested || face.bytes || face.supersededBy?.bytes) return;
    isRequested = true;
    const loading = download.soon().catch((error: unknown) => {
      isRequested = false;
      hasFailed = true;
      whenOnline(request);
      throw error;
    });
    trackFontLoad(loading);
    if (isBasic(name) && !hasFailed) holdFramesUntil(loading);
  };
  const face = new Face(name, describe(entry), {
    request,
    load: () => download.now(),
    isForMarks: name.includes('-marks'),
    fetchReadable: takesWoff2 ? () => fetchAs('woff') : undefined,
  });
  return face;
}

/** Within a family the smaller file comes first, so that a text fetches no more than it needs. */
export const bundledFaces = (catalogue: Record<string, Entry>, files: Files): Face[] =>
  Object.entries(catalogue).map(([name, entry]) => bundledFace(name, entry, files));
