import type { PDFDocument, Reference } from 'pdfkit';
import type { ImageFile } from '../../display/index.js';
import { storedPixelsOf } from '../../paint/index.js';
import { compose, scaling, translation, type Check, type Rect } from '../../values/index.js';
import { damagedImage } from '../pixels.js';
import type { Place } from './place.js';

const ids = new WeakMap<Uint8Array, string>();

/** The same for files with the same bytes. Each page reads its images anew. */
export function idOf({ bytes }: ImageFile): string {
  let id = ids.get(bytes);
  if (!id) {
    // Two hashes of the kind FNV-1a, with different primes.
    let [first, second] = [0x811c9dc5, 0x9e3779b9];
    for (const byte of bytes) {
      first = Math.imul(first ^ byte, 0x01000193);
      second = Math.imul(second ^ byte, 0x85ebca6b) ^ (second >>> 15);
    }
    ids.set(bytes, (id = `${bytes.length} ${first} ${second}`));
  }
  return id;
}

/** The images of one document. Each is stored once, as the JPEG or the PNG that it is. */
export class Images {
  private readonly stored = new Map<string, Reference>();

  constructor(
    private readonly document: PDFDocument,
    private readonly check: Check,
  ) {}

  draw({ content, opacity, blendMode, shows }: Place, file: ImageFile, frame: Rect): void {
    const { width, height } = file;
    if (shows === 'words' || width * height * frame.width * frame.height === 0) return;
    const { size, toUpright } = storedPixelsOf(file);
    // An image fills the unit square, from its bottom up.
    const toPixels = { a: size.width, b: 0, c: 0, d: -size.height, tx: 0, ty: size.height };
    const steps = [
      toUpright,
      scaling(frame.width / width, frame.height / height),
      translation(frame.x, frame.y),
    ];
    content.saving(() => {
      content.setOpacity(opacity, blendMode);
      content.transform(steps.reduce(compose, toPixels));
      content.write(`${content.nameOf('XObject', this.store(file))} Do`);
    });
  }

  private store(file: ImageFile): Reference {
    const known = this.stored.get(idOf(file));
    if (known) return known;
    try {
      const image = this.document.openImage(file.bytes);
      image.embed(this.document);
      this.stored.set(idOf(file), image.obj);
      return image.obj;
    } catch (cause) {
      throw damagedImage(file, this.check, cause);
    }
  }
}
