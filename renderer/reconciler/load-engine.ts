import { version } from 'react';
import { startYoga } from '../layout/index.js';
import {
  announceFontChange,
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

/** Whether all that any frame needs has loaded. */
export const engine = { isReady: false, signal: new Signal() };

export const engineDownload = new Download(async () => {
  await load();
  awaitedDownloads.changed.subscribe(announceFontChange);
  engine.isReady = true;
  engine.signal.emit();
});

/** Loads also what a Host would only load when it needs it. After a failure, the next call tries again. */
export async function loadEngine(): Promise<void> {
  const basicFaces = hasBrowserShaper() ? loadBasicFaces() : undefined;
  await Promise.all([engineDownload.now(), basicFaces, loadAllOnDemand()]);
  await readAllFonts();
}

async function load(): Promise<void> {
  checkReactVersion(version);
  await checkWebAssembly();
  // Outside a page nothing is downloaded, and a result that changed later would go unseen.
  const rest = hasBrowserShaper() ? [loadFirstFont()] : [loadAllBundledFaces(), loadAllOnDemand()];
  await Promise.all([startYoga(), startShaper(), ...rest]);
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
