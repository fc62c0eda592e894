import { engine } from '../../renderer/reconciler/index.js';
import {
  announceFontChange,
  loadFace,
  registeredFamilies,
  trackFontLoad,
  type Face,
  type FontFile,
} from '../../renderer/text/index.js';
import type { Check } from '../../renderer/values/index.js';

interface Registration {
  readonly file: FontFile;
  face?: Face;
  loading?: Promise<void>;
}

/** The latest comes first, so that it wins a tie as in CSS, in whatever order the files arrive. */
let registrations: Registration[] = [];

function isSameSource(a: FontFile['source'], b: FontFile['source']): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

const isSameFile = (a: FontFile, b: FontFile) =>
  a.family === b.family &&
  a.weight === b.weight &&
  a.isItalic === b.isItalic &&
  isSameSource(a.source, b.source);

/** Adds a file to its family, once however often it is asked to. A failed one may be tried again. */
export function registerFile(file: FontFile, check: Check): Promise<void> {
  const known = registrations.find((each) => isSameFile(each.file, file));
  if (known) return known.loading ?? Promise.resolve();

  const registration: Registration = { file };
  registrations.unshift(registration);
  if (!registeredFamilies.has(file.family)) registeredFamilies.set(file.family, []);
  const start = () => {
    trackFontLoad((registration.loading = load(registration, check)));
    return registration.loading;
  };
  if (typeof document === 'object' || engine.isReady) return start();

  // A server that only renders HTML measures no text, and cannot resolve the page's addresses.
  const stopWaiting = engine.signal.subscribe(() => {
    if (!engine.isReady) return;
    stopWaiting();
    void start();
  });
  return Promise.resolve();
}

async function load(registration: Registration, check: Check): Promise<void> {
  try {
    registration.face = await loadFace(registration.file, check);
  } catch (error) {
    registrations = registrations.filter((each) => each !== registration);
    throw error;
  }
  const { family } = registration.file;
  const faces = registrations.flatMap(({ file, face }) => (file.family === family && face) || []);
  registeredFamilies.set(family, faces);
  announceFontChange();
}
