import { version } from 'react';
import { startYoga } from '../layout/index.js';
import {
  announceFontChange,
  completeBundledFamilies,
  fontsSettled,
  hasBrowserShaper,
  loadAllBundledFaces,
  loadBasicFaces,
  loadDefaultFace,
  readAllFonts,
  registeredFamilies,
  startShaper,
} from '../text/index.js';
import {
  awaitedDownloads,
  Download,
  holdFramesUntil,
  loadAllOnDemand,
  Signal,
} from '../values/index.js';
import { checkReactVersion } from './react-version.js';

export const engine = {
  canMeasure: false,
  /** Whether all that any frame needs has loaded. */
  isReady: false,
  /** Set once an app has measured text itself. That gives its answer at once, and cannot wait for a font. */
  needsAllFonts: false,
  signal: new Signal(),
};

const layoutDownload = new Download(async () => {
  checkReactVersion(version);
  await checkWebAssembly();
  await Promise.all([
    startYoga(),
    startShaper(),
    hasBrowserShaper() ? loadFirstFont() : loadAllOnDemand(),
  ]);
  awaitedDownloads.changed.subscribe(announceFontChange);
  engine.canMeasure = true;
  engine.signal.emit();
});

export const engineDownload = new Download(async () => {
  await layoutDownload.now();
  // Outside a page nothing is downloaded, and a result that changed later would go unseen.
  if (!hasBrowserShaper()) await loadAllBundledFaces();
  engine.isReady = true;
  engine.signal.emit();
});

/** Loads also what a Host would only load when it needs it. After a failure, the next call tries again. */
export async function loadEngine(): Promise<void> {
  const basicFaces = hasBrowserShaper() ? loadBasicFaces() : undefined;
  await Promise.all([engineDownload.now(), basicFaces, loadAllOnDemand()]);
  await readAllFonts();
}

/** A picture waits for the fonts that it asks for, so in Node it need not start with all the bundled ones. */
export async function loadEngineForPicture(): Promise<void> {
  if (hasBrowserShaper() || engine.needsAllFonts) return loadEngine();
  await layoutDownload.now();
  await readAllFonts();
  await completeBundledFamilies({ withDefault: registeredFamilies.size === 0 });
}

/** In milliseconds. A registered font that takes longer is first shown in the fallback. */
const WAIT_FOR_OWN_FONT = 1000;

/** A page that has a font of its own may never need the default one. */
async function loadFirstFont(): Promise<void> {
  const hasOwnFont = [...registeredFamilies.values()].some((faces) =>
    faces.every(({ options }) => !options.isStandIn),
  );
  if (hasOwnFont) holdFramesUntil(fontsSettled(), WAIT_FOR_OWN_FONT);
  else await loadDefaultFace();
}

const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Yoga's own failure under a content security policy does not say what to do about it. */
async function checkWebAssembly(): Promise<void> {
  try {
    await WebAssembly.compile(new Uint8Array(EMPTY_MODULE));
  } catch (cause) {
    throw new Error(
      'Quoin: layout needs WebAssembly, which this page may not run. Add ' +
        `'wasm-unsafe-eval' to the script-src directive of its Content-Security-Policy.`,
      { cause },
    );
  }
}
