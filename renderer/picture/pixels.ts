import {
  childrenOf,
  type Frame,
  type ImageFile,
  type Item,
  type Mark,
  type Picture,
} from '../display/index.js';
import { densityFor } from '../paint/index.js';
import { Check } from '../values/index.js';
import { decode } from './decode.js';
import { figuresIn, mapItems, mapMarks } from './items.js';
import { findSkia, type Skia } from './skia.js';
import { isTooLarge } from './still.js';

const isVector = (file: ImageFile) => file.type === 'image/svg+xml';

/** The files in an item, each with the most pixels that are drawn for one of its own. */
function filesIn(item: Item, density: number, files = new Map<ImageFile, number>()) {
  if (item.kind === 'drawing') {
    for (const figure of figuresIn(item.marks))
      if (figure.kind === 'bitmap') files.set(figure.file, 1);
  } else if (item.kind === 'image') {
    const { file, size } = item;
    if (!file || file.width * file.height === 0) return files;
    const zoom = density * Math.max(size.width / file.width, size.height / file.height);
    files.set(file, Math.max(zoom, files.get(file) ?? 0));
  } else if (item.kind === 'group') {
    const { a = 1, b = 0, c = 0, d = 1 } = item.transform ?? {};
    const inner = density * Math.max(Math.hypot(a, b), Math.hypot(c, d));
    for (const each of childrenOf(item)) filesIn(each.item, inner, files);
    if (item.mask) filesIn(item.mask.item, density, files);
  }
  return files;
}

/**
 * The files in a frame at rest that Skia cannot decode, if it is installed. An SVG picture keeps an
 * SVG file as it is, so Skia has no say there. Nothing is decoded for a picture that will be refused.
 */
export async function damagedFilesIn(
  { item, size }: Frame,
  scale: number,
  keepsVectors: boolean,
): Promise<ImageFile[]> {
  if (!item || isTooLarge(size, scale)) return [];
  const files = [...filesIn(item, scale).keys()].filter(
    (file) => !(keepsVectors && isVector(file)),
  );
  const skia = files.length > 0 && findSkia().skia;
  if (!skia) return [];
  const results = await Promise.allSettled(files.map((file) => decode(file, skia)));
  return files.filter((_, index) => results[index]?.status === 'rejected');
}

/** Skia draws an SVG anew when it is given a size, so it stays sharp as it does in a browser. */
function atZoom(image: Picture, file: ImageFile, zoom: number): Picture {
  const density = densityFor(file, zoom);
  return Object.assign(image, {
    width: Math.max(1, Math.round(file.width * density)),
    height: Math.max(1, Math.round(file.height * density)),
  });
}

export const damagedImage = (
  { width, height, type }: ImageFile,
  check: Check,
  cause: unknown,
): Error =>
  check.error(`an image of ${width} by ${height} pixels (${type}) is damaged`, 'Check its file.', {
    cause,
  });

/** Gives each image and each bitmap glyph the pixels of its file. `density` is the pixels in a point. */
export async function withPixels(
  root: Item,
  density: number,
  skia: Skia,
  check: Check,
): Promise<Item> {
  const files = filesIn(root, density);
  if (files.size === 0) return root;
  const toPicture = async ([file, zoom]: [ImageFile, number]) => {
    const image = await decode(file, skia).catch((cause: unknown) => {
      throw damagedImage(file, check, cause);
    });
    return [file, isVector(file) ? atZoom(image, file, zoom) : image] as const;
  };
  const pictures = new Map(await Promise.all([...files].map(toPicture)));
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
