import { nodeModule } from '../../renderer/values/index.js';

/** A URL parser skips what comes before the scheme, and tabs and line breaks anywhere. */
const SCHEME = /^[\0- ]*d[\t\n\r]*a[\t\n\r]*t[\t\n\r]*a[\t\n\r]*:/i;
const BREAKS = /[\t\n\r]/g;

const [SPACE, PERCENT] = [0x20, 0x25];

export const isDataUrl = (address: string): boolean => SCHEME.test(address);

const hexDigit = (byte = 0) => parseInt(String.fromCharCode(byte), 16);

/** A percent sign that starts no escape stands for itself. */
function percentDecode(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  if (!text.includes('%')) return bytes;
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    const escaped =
      byte === PERCENT ? hexDigit(bytes[index + 1]) * 16 + hexDigit(bytes[index + 2]) : NaN;
    bytes[length++] = escaped >= 0 ? escaped : byte;
    if (escaped >= 0) index += 2;
  }
  return bytes.subarray(0, length);
}

/** Node's decoder skips what a browser refuses, and jsdom's `atob` is slow. */
function base64Decode(bytes: Uint8Array): Uint8Array {
  const text = new TextDecoder().decode(bytes).replace(/[\t\n\f\r ]/g, '');
  const digits = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits))
    throw new Error('its base64 is malformed');
  return (
    nodeModule('node:buffer')?.Buffer.from(digits, 'base64') ??
    Uint8Array.from(atob(digits), (character) => character.charCodeAt(0))
  );
}

/** The body of a data URL, by the Fetch standard. Node's `fetch` has it only later, and a test needs it now. */
export function readDataUrl(url: string, mostBytes: number): Uint8Array {
  let end = url.indexOf('#');
  if (end < 0) for (end = url.length; url.charCodeAt(end - 1) <= SPACE;) end--;
  const comma = url.indexOf(',');
  if (comma < 0 || comma > end) throw new Error('its URL has no comma before the data');
  const type = url.slice(0, comma).replace(BREAKS, '');
  const body = url.slice(comma + 1, end);
  const isBase64 = /; *base64 *$/i.test(type);
  // An escape takes three characters for a byte.
  const fewestBytes = body.includes('%') ? body.length / 3 : body.length * (isBase64 ? 0.7 : 1);
  if (fewestBytes > mostBytes) throw new Error(`it is longer than ${mostBytes} bytes`);
  if (isBase64) return base64Decode(percentDecode(body));
  // Chromium keeps the line breaks of markup, which may be all that parts two attributes.
  return percentDecode(/^[\0- ]*(<|%3c)/i.test(body) ? body : body.replace(BREAKS, ''));
}
