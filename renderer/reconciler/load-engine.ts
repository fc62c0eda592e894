import { version } from 'react';
import { startYoga } from '../layout/index.js';
import { hasBrowserShaper, loadAllBundledFaces, loadDefaultFace } from '../text/index.js';
import { Download, Signal } from '../values/index.js';
import { checkReactVersion } from './react-version.js';

/** Whether Yoga and the default font have loaded. */
export const engine = { isReady: false, signal: new Signal() };

export const engineDownload = new Download(async () => {
  await load();
  engine.isReady = true;
  engine.signal.emit();
});

/** Loads once, however many ask. After a failure, the next call tries again. */
export const loadEngine = (): Promise<void> => engineDownload.now();

async function load(): Promise<void> {
  checkReactVersion(version);
  await checkWebAssembly();
  // Outside a page nothing is downloaded, and a result that changed later would go unseen.
  await Promise.all([startYoga(), hasBrowserShaper() ? loadDefaultFace() : loadAllBundledFaces()]);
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
