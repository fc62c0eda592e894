import type { Rect } from '../../values/index.js';
import type { Face } from '../fonts/face.js';
import { announceFontChange } from '../fonts/font-changes.js';
import type { Font } from '../fonts/font.js';
import type { FontSettings } from '../fonts/font.js';
import { BrowserShaper } from './browser-shaper.js';

/** Turns characters into glyphs, and says how much room they take. */
export interface Shaper {
  install(face: Face, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** The names under which a painter has a face with the features and the axes of a font. */
  familyOf(face: Face, settings: FontSettings): string;
  width(text: string, font: Font, isRightToLeft: boolean): number;
  /** The box around what is drawn, from the left end of the baseline. Blank text has none. */
  ink(text: string, font: Font, isRightToLeft: boolean): Rect | undefined;
}

let current: Shaper | undefined;
let starting: Promise<Shaper> | undefined;

/** A page measures with the shaper that will paint. Anywhere else, HarfBuzz gives the same widths. */
export const hasBrowserShaper = (): boolean =>
  typeof FontFace === 'function' && typeof document === 'object' && 'fonts' in document;

async function createShaper(): Promise<Shaper> {
  return hasBrowserShaper() ? new BrowserShaper() : (await import('./harfbuzz.js')).harfBuzz;
}

export function shaper(): Shaper {
  if (current) return current;
  throw new Error('Quoin: text was measured before the fonts had loaded. Await ready() first.');
}

export const startShaper = async (): Promise<Shaper> =>
  (current = await (starting ??= createShaper()));

export async function installFace(face: Face, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  await (await startShaper()).install(face, bytes);
  face.bytes = bytes;
  announceFontChange();
}
