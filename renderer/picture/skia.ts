import { setCanvasKit } from '../paint/index.js';
import { Check, nodeModule } from '../values/index.js';
import { unditheredGradient } from './undithered-gradient.js';

/** The little that Quoin uses of `@napi-rs/canvas`, whose canvases pass for a page's. */
export interface Skia {
  createCanvas(width: number, height: number): HTMLCanvasElement;
  loadImage(bytes: Uint8Array): Promise<ImageBitmap>;
  Path2D: typeof Path2D;
}

const NAME = '@napi-rs/canvas';

let found: Skia | undefined;

/** It is required and not imported, so that no bundler looks for it. */
export function findSkia(): { skia: Skia | undefined; cause: unknown } {
  let cause: unknown;
  // In an app's bundle, this module no longer lies beside its dependencies.
  for (const from of [import.meta.url, `${nodeModule('node:process')?.cwd() ?? ''}/`]) {
    try {
      found ??= nodeModule('node:module')?.createRequire(from)(NAME) as Skia | undefined;
    } catch (error) {
      cause ??= error;
    }
  }
  return { skia: found, cause };
}

/** Has the canvas painter draw with it. */
export function loadSkia(check: Check, purpose = 'a PNG'): Skia {
  const { skia, cause } = findSkia();
  if (!skia)
    throw check.error(
      `outside a browser, ${purpose} needs ${NAME}`,
      `Run "npm install ${NAME}", or pass format: 'svg'.`,
      { cause },
    );
  setCanvasKit({
    canvas: () => skia.createCanvas(1, 1),
    path: (data) => new skia.Path2D(data),
    linearPaint: unditheredGradient,
  });
  return skia;
}

/** The library takes only Node's own kind of bytes. */
export const toBuffer = (bytes: Uint8Array): Uint8Array =>
  nodeModule('node:buffer')?.Buffer.from(bytes) ?? bytes;
