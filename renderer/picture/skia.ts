import { type ImageFile, type Item, type Mark, type Picture } from '../display/index.js';
import { setCanvasKit } from '../paint/index.js';
import { Check, nodeModule } from '../values/index.js';
import { figuresIn, itemsIn, mapItems, mapMarks } from './items.js';

/** The little that Quoin uses of `@napi-rs/canvas`, whose canvases pass for a page's. */
export interface Skia {
  createCanvas(width: number, height: number): HTMLCanvasElement;
  loadImage(bytes: Uint8Array): Promise<ImageBitmap>;
  Path2D: typeof Path2D;
  GlobalFonts: { register(bytes: Uint8Array, name: string): unknown };
  PDFDocument: new (details: { creator: string }) => {
    beginPage(width: number, height: number): CanvasRenderingContext2D;
    endPage(): void;
    close(): Uint8Array;
  };
}

const NAME = '@napi-rs/canvas';

let loaded: Skia | undefined;

/** It is required and not imported, so that no bundler looks for it. */
export function loadSkia(check: Check): Skia {
  if (loaded) return loaded;
  let cause: unknown;
  // In an app's bundle, this module no longer lies beside its dependencies.
  for (const from of [import.meta.url, `${nodeModule('node:process')?.cwd() ?? ''}/`]) {
    try {
      loaded ??= nodeModule('node:module')?.createRequire(from)(NAME) as Skia | undefined;
    } catch (error) {
      cause ??= error;
    }
  }
  const skia = loaded;
  if (!skia)
    throw check.error(
      `outside a browser, a PNG or a PDF needs ${NAME}`,
      `Run "npm install ${NAME}", or pass format: 'svg'.`,
      { cause },
    );
  setCanvasKit({ canvas: () => skia.createCanvas(1, 1), path: (data) => new skia.Path2D(data) });
  return skia;
}

/** The library takes only Node's own kind of bytes. */
export const toBuffer = (bytes: Uint8Array): Uint8Array =>
  nodeModule('node:buffer')?.Buffer.from(bytes) ?? bytes;

const decodings = new WeakMap<ImageFile, Promise<Picture>>();

/** Gives each image and each bitmap glyph the pixels of its file. */
export async function withPixels(root: Item, skia: Skia, check: Check): Promise<Item> {
  const files = [...itemsIn(root)].flatMap((item) => {
    if (item.kind === 'drawing')
      return [...figuresIn(item.marks)].flatMap((each) =>
        each.kind === 'bitmap' ? each.file : [],
      );
    return item.kind === 'image' ? (item.file ?? []) : [];
  });
  if (files.length === 0) return root;
  const decode = async (file: ImageFile) => {
    const decoding = decodings.get(file) ?? skia.loadImage(toBuffer(file.bytes));
    decodings.set(file, decoding);
    try {
      return [file, await decoding] as const;
    } catch (cause) {
      throw check.error(
        `an image of ${file.width} by ${file.height} pixels (${file.type}) is damaged`,
        'Check its file.',
        { cause },
      );
    }
  };
  const pictures = new Map(await Promise.all([...new Set(files)].map(decode)));
  const withPicture = (mark: Mark) =>
    mark.figure.kind === 'bitmap'
      ? { ...mark, figure: { ...mark.figure, picture: pictures.get(mark.figure.file) } }
      : mark;
  return mapItems(root, (item) => {
    if (item.kind === 'drawing') return { ...item, marks: mapMarks(item.marks, withPicture) };
    return item.kind === 'image'
      ? { ...item, picture: item.file && pictures.get(item.file) }
      : item;
  });
}
