import type { FontFile } from '../../renderer/text/index.js';
import { parseUnicodeRange, type Coverage } from '../../renderer/text/index.js';
import { Check, isA, isUrl, show } from '../../renderer/values/index.js';
import { toWeight, type FontWeight } from '../text/font.js';
import { registerFile } from './register.js';

export interface RegisterFontOptions {
  /** The name to pass to `font({ family })`. Register each file of a family under the same one. */
  family: string;
  /** A TTF, OTF, TTC, WOFF or WOFF2 file: its URL or its bytes, or in Node its path. */
  source: string | URL | ArrayBuffer | ArrayBufferView;
  /** The weight that this file is for. By default, the one or the range that the file names. */
  weight?: FontWeight;
  /** Whether this file is for italic text. By default, what the file says. */
  italic?: boolean;
  /**
   * The characters that this file is for, as in CSS. A page fetches it when a text first has one.
   * @example 'U+0400-045F, U+2116'
   */
  unicodeRange?: string;
  /** Which font of a collection, from 0. By default, the first of each weight and slant. */
  index?: number;
}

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

function toRange(text: unknown, check: Check): Coverage | undefined {
  const range = typeof text === 'string' ? parseUnicodeRange(text) : undefined;
  if (range || text === undefined) return range;
  throw check.error(`unicodeRange is ${show(text)}`, `Write it as in CSS: 'U+0000-00FF, U+20AC'.`);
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
  const { family, source, weight, italic, unicodeRange, index } = check.options(options, [
    'family',
    'source',
    'weight',
    'italic',
    'unicodeRange',
    'index',
  ]);
  if (typeof family !== 'string' || family === '') {
    throw check.error(`family is ${show(family)}`, 'Pass a name for it.');
  }
  if (italic !== undefined && typeof italic !== 'boolean') {
    throw check.error(`italic is ${show(italic)}`, 'Pass true or false.');
  }
  if (index !== undefined && !(Number.isInteger(index) && index >= 0)) {
    throw check.error(`index is ${show(index)}`, 'Pass a whole number of 0 or more.');
  }
  const style = {
    weight: toWeight(weight, check),
    isItalic: italic,
    range: toRange(unicodeRange, check),
    index,
  };
  return registerFile({ family, source: toSource(source, check), ...style }, check);
}
