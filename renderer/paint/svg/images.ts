import { type ImageFile } from '../../display/index.js';
import { compose, nodeModule, scaling, translation, type Rect } from '../../values/index.js';
import { storedPixelsOf } from '../orientation.js';
import { Definitions } from './definitions.js';
import { matrixOf, tag } from './markup.js';

function toBase64(bytes: Uint8Array): string {
  const Buffer = nodeModule('node:buffer')?.Buffer;
  if (Buffer) return Buffer.from(bytes).toString('base64');
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

const references = new WeakMap<Definitions, Map<ImageFile, string>>();

/** An image over a frame. Its file goes in once, however often it is shown. */
export function writeImage(definitions: Definitions, file: ImageFile, frame: Rect): string {
  const { width, height } = file;
  if (width * height === 0) return '';
  const stored = storedPixelsOf(file);
  const known = references.get(definitions) ?? new Map<ImageFile, string>();
  const href =
    known.get(file) ??
    definitions.add('image', {
      ...stored.size,
      preserveAspectRatio: 'none',
      href: `data:${file.type};base64,${toBase64(file.bytes)}`,
    });
  references.set(definitions, known.set(file, href));
  const transform = compose(
    compose(stored.toUpright, scaling(frame.width / width, frame.height / height)),
    translation(frame.x, frame.y),
  );
  return tag('use', { href, transform: matrixOf(transform) });
}
