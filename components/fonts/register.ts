import { engine } from '../../renderer/reconciler/index.js';
import {
  announceFontChange,
  Face,
  hasBrowserShaper,
  loadFaces,
  registeredFamilies,
  trackFontLoad,
  type Coverage,
  type FontFile,
} from '../../renderer/text/index.js';
import { Check, equal, holdFramesUntil } from '../../renderer/values/index.js';

interface Registration {
  readonly file: FontFile;
  readonly check: Check;
  /** Until a subset is fetched, it has a face that only asks for it. */
  faces: readonly Face[];
  loading?: Promise<void>;
}

/** The latest comes first, so that it wins a tie as in CSS, in whatever order the files arrive. */
let registrations: Registration[] = [];

function isSameSource(a: FontFile['source'], b: FontFile['source']): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

const isSameUse = (a: FontFile, b: FontFile) => equal({ ...a, source: 0 }, { ...b, source: 0 });

/** Adds a file to its family, once however often it is asked to. A failed one may be tried again. */
export function registerFile(file: FontFile, check: Check): Promise<void> {
  const known = registrations.find(
    (each) => isSameUse(each.file, file) && isSameSource(each.file.source, file.source),
  );
  if (known) return known.loading ?? Promise.resolve();

  const registration: Registration = { file, check, faces: [] };
  registrations.unshift(registration);
  if (!registeredFamilies.has(file.family)) registeredFamilies.set(file.family, []);
  if (file.range && typeof file.source === 'string' && hasBrowserShaper()) {
    registration.faces = [standInFor(file, file.range)];
    publish(file.family);
    return Promise.resolve();
  }
  if (typeof document === 'object' || engine.canMeasure) return start(registration);

  // A server that only renders HTML measures no text, and cannot resolve the page's addresses.
  const stopWaiting = engine.signal.subscribe(() => {
    if (!engine.canMeasure) return;
    stopWaiting();
    void start(registration);
  });
  return Promise.resolve();
}

function standInFor(file: FontFile, range: Coverage): Face {
  const { family, weight, isItalic = false } = file;
  // Files that were registered alike can only be told apart once they are read.
  const request = () => {
    for (const each of registrations) if (isSameUse(each.file, file)) void start(each);
  };
  const metrics = {
    ascent: 0,
    descent: 0,
    capHeight: 0,
    xHeight: 0,
    underlineOffset: 0,
    underlineThickness: 0,
  };
  const weights = { minWeight: weight ?? 1, maxWeight: weight ?? 1000 };
  const description = { metrics, ...weights, isItalic, features: [], axes: {}, coverage: range };
  return new Face(family, description, { request, range, isStandIn: true });
}

function start(registration: Registration): Promise<void> {
  if (!registration.loading) trackFontLoad((registration.loading = load(registration)));
  return registration.loading;
}

async function load(registration: Registration): Promise<void> {
  try {
    registration.faces = await loadFaces(registration.file, registration.check, (bytes) =>
      read(registration, bytes),
    );
  } catch (error) {
    registrations = registrations.filter((each) => each !== registration);
    throw error;
  } finally {
    if (registration.faces.length > 0) publish(registration.file.family);
  }
}

/** Has a script read a file that only the browser had read. */
function read(registration: Registration, bytes: Uint8Array<ArrayBuffer>): void {
  const { file, check } = registration;
  const reading = loadFaces({ ...file, source: bytes }, check).then((faces) => {
    registration.faces = faces;
    publish(file.family);
  });
  trackFontLoad(reading);
  holdFramesUntil(reading);
}

function publish(family: string): void {
  const faces = registrations.flatMap((each) => (each.file.family === family ? each.faces : []));
  registeredFamilies.set(family, faces);
  announceFontChange();
}
