import { show, type Check } from '../../values/index.js';
import { hasBrowserShaper } from '../shaping/shaper.js';
import type { Face } from './face.js';
import { unreadFonts } from './font-changes.js';
import type { FontFile } from './font-file.js';
import { readSource } from './read-source.js';
import { isFont, tagAt, type Bytes } from './sfnt.js';
import { unreadFace } from './unread-face.js';

/**
 * Fetches a file, reads it and gives it to the shaper. A failure names the family. With `onNeedsReading`
 * it may leave the reading to the browser, and calls that with the file's bytes when more has to be known.
 */
export async function loadFaces(
  file: FontFile,
  check: Check,
  onNeedsReading?: (bytes: Bytes) => void,
): Promise<Face[]> {
  const { family, source } = file;
  const fail = (remedy: string) => (cause: unknown) => {
    const isShown = typeof source === 'string' && !source.startsWith('data:');
    const font = `the font ${show(family)}${isShown ? ` at ${source}` : ''}`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw check.error(`${font} did not load (${reason}), so the fallback stays`, remedy, { cause });
  };
  const bytes =
    typeof source === 'string'
      ? await readSource(source).catch(fail('Check the address, and CORS for another origin.'))
      : source;
  const unread = onNeedsReading && (await leaveToBrowser(file, bytes, () => onNeedsReading(bytes)));
  if (unread) return [unread];
  const reading = import('./read-faces.js').then(({ readFaces }) => readFaces(file, bytes, check));
  return reading.catch(fail('Pass a whole TTF, OTF, WOFF or WOFF2 file.'));
}

/** A browser does not tell a file's weight and slant, or what is in a collection. */
async function leaveToBrowser(
  file: FontFile,
  bytes: Bytes,
  read: () => void,
): Promise<Face | undefined> {
  const { weight, isItalic, index } = file;
  const isCollection = index !== undefined || [0, 4].some((at) => tagAt(bytes, at) === 'ttcf');
  if (!hasBrowserShaper() || !unreadFonts.areAllowed || isCollection || !isFont(bytes))
    return undefined;
  if (weight === undefined || isItalic === undefined) return undefined;
  return unreadFace(bytes, { ...file, weight, isItalic }, read);
}
