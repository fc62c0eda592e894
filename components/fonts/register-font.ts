import type { FontFile } from '../../renderer/text/index.js';
import { Check, show } from '../../renderer/values/index.js';
import { toWeight, type FontWeight } from '../text/font.js';
import { registerFile } from './register.js';

export interface RegisterFontOptions {
  /** The name to pass to `font({ family })`. Register each file of a family under the same one. */
  family: string;
  /** A TTF, OTF, WOFF or WOFF2 file: its URL or its bytes, or in Node its path. */
  source: string | URL | ArrayBuffer | ArrayBufferView;
  /** The weight that this file is for. By default, the one or the range that the file names. */
  weight?: FontWeight;
  /** Whether this file is for italic text. By default, what the file says. */
  italic?: boolean;
}

// `instanceof` fails across realms, such as jsdom's and Node's.
const isA = (name: string, value: unknown) =>
  Object.prototype.toString.call(value) === `[object ${name}]`;
const isUrl = (value: unknown): value is URL => isA('URL', value);
const isBuffer = (value: unknown): value is ArrayBuffer => isA('ArrayBuffer', value);

/** Bytes are copied, so that the caller may reuse the buffer. */
function toSource(source: unknown, check: Check): FontFile['source'] {
  if (typeof source === 'string' && source !== '') return source;
  if (isUrl(source)) return source.href;
  if (isBuffer(source)) return new Uint8Array(source).slice();
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  }
  throw check.error(`source is ${show(source)}`, 'Pass the URL or the bytes of a font file.');
}

/**
 * Adds a font file to a family. The family can be used at once: its text shows in the fallback, and
 * is laid out again when the file arrives. A file that is missing or corrupt is reported in the
 * console and rejects the promise, which is safe to ignore.
 * @example
 * registerFont({ family: 'Lora', source: '/fonts/lora.woff2' });
 * <Text modifiers={[font({ family: 'Lora' })]}>Hello</Text>
 */
export function registerFont(options: RegisterFontOptions): Promise<void> {
  const check = new Check('registerFont()');
  const { family, source, weight, italic } = check.options(options, [
    'family',
    'source',
    'weight',
    'italic',
  ]);
  if (typeof family !== 'string' || family === '') {
    throw check.error(`family is ${show(family)}`, 'Pass a name for it.');
  }
  if (italic !== undefined && typeof italic !== 'boolean') {
    throw check.error(`italic is ${show(italic)}`, 'Pass true or false.');
  }
  const style = { weight: toWeight(weight, check), isItalic: italic };
  return registerFile({ family, source: toSource(source, check), ...style }, check);
}
