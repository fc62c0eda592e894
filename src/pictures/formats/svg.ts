import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { type ImageFile } from '../../../renderer/display/index.js';
import { svgSize, viewBoxFor } from './svg-size.js';

/** The characters that a file's entities may stand for, in all. */
const MOST_EXPANDED = 2 ** 23;

/** A tree of more tags would take too much memory, so such a file is checked no further than its root. */
const MOST_TAGS = 2 ** 18;

const BEFORE_ROOT = /<!--.*?(?:-->|$)|<(?:\w+:)?svg\b/gs;
const EMBEDDED = /href\s*=\s*(?:"(\s*data:[^"]*)"|'(\s*data:[^']*)')/gi;
const START_TAG = /<[^\s/>]+(?:[^"'/>]+|"[^"]*"|'[^']*')*/y;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const ENTITY = /<!ENTITY\s+([^\s<]+)\s+(?:"([^"]*)"|'([^']*)')/g;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}

export const isMarkup = (bytes: Uint8Array): boolean =>
  /^\s*(<|$)/.test(new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 16)));

/** In UTF-8's terms, so without a declaration that might name another encoding. */
function textOf(bytes: Uint8Array): string {
  const declaration = /^<\?xml\s[^>]*encoding\s*=\s*["']((?!utf-?(?:8|16))[\w-]+)["'][^>]*>/i;
  const declared = declaration.exec(String.fromCharCode(...bytes.subarray(0, 200)));
  if (declared) return new TextDecoder(declared[1]).decode(bytes.subarray(declared[0].length));
  return new TextDecoder(encodingOf(bytes), { fatal: true })
    .decode(bytes)
    .replace(/^<\?xml\s[^>]*["']utf-16[^>]*>/i, '');
}

function startTagAt(text: string, start: number): string {
  START_TAG.lastIndex = start;
  return START_TAG.exec(text)?.[0] ?? '';
}

function partToParse(text: string): string {
  let tags = 0;
  for (let next = 0; tags <= MOST_TAGS && (next = text.indexOf('<', next) + 1) > 0;) tags++;
  if (tags <= MOST_TAGS) return text;
  for (const { 0: found, index } of text.matchAll(BEFORE_ROOT))
    if (!found.startsWith('<!')) return `${text.slice(0, index)}${startTagAt(text, index)}/>`;
  return '';
}

/** Illustrator declares entities, which the parser does not read. */
function rootOf(text: string): XmlElement | null {
  const entities = new Map<string, string>();
  for (const [, name = '', double, single = ''] of text.matchAll(ENTITY))
    entities.set(`&${name};`, double ?? single);
  let expanded = 0;
  const resolveUndefinedEntity = (name: string) => {
    const value = entities.get(name);
    if ((expanded += value?.length ?? 0) > MOST_EXPANDED)
      throw new Error('its entities are too long');
    return value;
  };
  return parseXml(text, { includeOffsets: true, resolveUndefinedEntity }).root;
}

function withAttributes(
  text: string,
  root: XmlElement,
  attributes: Readonly<Record<string, string>>,
): string {
  const changed = Object.entries(attributes).filter(
    ([name, value]) => root.attributes[name] !== value,
  );
  const tag = startTagAt(text, root.start);
  const kept = tag.replace(ATTRIBUTE, (whole, name) =>
    changed.some(([other]) => other === name) ? '' : whole,
  );
  const added = changed.map(([name, value]) => ` ${name}="${value}"`).join('');
  return text.slice(0, root.start) + kept + added + text.slice(root.start + tag.length);
}

/** Writes its size in pixels into the root, so that every decoder finds the same. Other markup gives nothing. */
export function readSvg(bytes: Uint8Array): ImageFile | undefined {
  let text: string;
  let root: XmlElement | null;
  try {
    text = textOf(bytes);
    if (!/<(\w+:)?svg\b/.test(text) || /^\s*<(!doctype )?html/i.test(text)) return undefined;
    root = rootOf(partToParse(text));
  } catch (cause) {
    const [reason] = (cause as Error).message.split('\n');
    throw new Error(`its SVG is damaged: ${reason}`, { cause });
  }
  if (!root || !/^(\w+:)?svg$/.test(root.name)) return undefined;
  const size = svgSize(root.attributes);
  const viewBox = viewBoxFor(root.attributes, size);
  const markup = withAttributes(text, root, {
    width: String(size.width),
    height: String(size.height),
    ...(viewBox && { viewBox, preserveAspectRatio: 'none' }),
    // Markup that is copied from HTML lacks these. Skia draws it anyway, and so an SVG should.
    ...(root.name === 'svg' && { xmlns: 'http://www.w3.org/2000/svg' }),
    ...(text.includes('xlink:') && { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }),
  });
  return { ...size, type: 'image/svg+xml', bytes: new TextEncoder().encode(markup) };
}

/** The data URLs of the images inside a file that `readSvg` gave. */
export const dataUrlsIn = ({ bytes }: ImageFile): string[] =>
  Array.from(new TextDecoder().decode(bytes).matchAll(EMBEDDED), ([, double, single = '']) =>
    // An editor may write the line breaks in base64 as references.
    (double ?? single).replace(/&#(1[03]|x0*[ad]);/gi, ''),
  );
