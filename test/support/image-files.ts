// Makes image files of four coloured quarters: red and green above blue and yellow.
import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';

export const [WIDTH, HEIGHT] = [48, 32];

const COLORS = ['#f00', '#0f0', '#00f', '#ff0'];
const cornerOf = (index) => [(index % 2) * 24, (index >> 1) * 16];

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

const big = (length, value) => Buffer.from(value.toString(16).padStart(length * 2, '0'), 'hex');
const little = (length, value) => big(length, value).reverse();

function quarters() {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d');
  for (const [index, color] of COLORS.entries()) {
    context.fillStyle = color;
    context.fillRect(...cornerOf(index), 24, 16);
  }
  return canvas;
}

function bmp() {
  const { data } = quarters().getContext('2d').getImageData(0, 0, WIDTH, HEIGHT);
  const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, index) => {
    const start = ((HEIGHT - 1 - Math.floor(index / WIDTH)) * WIDTH + (index % WIDTH)) * 4;
    return [...data.subarray(start, start + 3)].reverse();
  }).flat();
  const header = [54 + pixels.length, 0, 54, 40, WIDTH, HEIGHT].map((value) => little(4, value));
  return join('BM', ...header, little(2, 1), little(2, 24), Buffer.alloc(24), pixels);
}

export const icoOf = (png) =>
  join(
    [0, 0, 1, 0, 1, 0, WIDTH, HEIGHT, 0, 0, 1, 0, 32, 0],
    little(4, png.length),
    little(4, 22),
    png,
  );

export function fileOf(format) {
  if (format === 'bmp') return bmp();
  return format === 'ico' ? icoOf(fileOf('png')) : quarters().toBuffer(`image/${format}`);
}

export const RECTANGLES = COLORS.map((color, index) => {
  const [x, y] = cornerOf(index);
  return `<rect x="${x}" y="${y}" width="24" height="16" fill="${color}"/>`;
}).join('');

export const markupOf = (attributes = 'width="48" height="32"', content = RECTANGLES) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

export function exifOf(orientation, order = 'MM') {
  const number = order === 'MM' ? big : little;
  const entry = [number(2, 0x112), number(2, 3), number(4, 1), number(2, orientation), [0, 0]];
  return join(order, number(2, 42), number(4, 8), number(2, 1), ...entry, number(4, 0));
}

export const pngChunk = (tag, data) =>
  join(big(4, data.length), tag, data, big(4, crc32(join(tag, data))));

export const inserted = (file, start, part) =>
  join(file.subarray(0, start), part, file.subarray(start));

/** Its header claims a size that its pixels do not have. */
export function pngClaiming(width, height) {
  const png = fileOf('png');
  const header = pngChunk('IHDR', join(big(4, width), big(4, height), png.subarray(24, 29)));
  return join(png.subarray(0, 8), header, png.subarray(33));
}

export const jpegWith = (exif) =>
  inserted(fileOf('jpeg'), 2, join([0xff, 0xe1], big(2, exif.length + 8), 'Exif\0\0', exif));

function webpWith(exif) {
  const chunk = (tag, data) =>
    join(tag, little(4, data.length), data, Buffer.alloc(data.length % 2));
  const webp = fileOf('webp');
  const header = chunk('VP8X', join(little(4, 8), little(3, WIDTH - 1), little(3, HEIGHT - 1)));
  const pixels = webp.subarray(webp.indexOf('VP8 '));
  return chunk('RIFF', join('WEBP', header, pixels, chunk('EXIF', exif)));
}

/** For each orientation, the quarter turns to the left, and then the axis of a mirror. */
const AVIF_TURNS = [[0], [0, 1], [2], [0, 0], [1, 0], [3], [3, 0], [1]];

function avifWith(orientation) {
  const box = (tag, ...parts) => join(big(4, join(...parts).length + 8), tag, ...parts);
  const full = (tag, ...parts) => box(tag, big(4, 0), ...parts);
  const avif = fileOf('avif');
  const copy = (tag) => {
    const start = avif.indexOf(tag) - 4;
    return avif.subarray(start, start + avif.readUint32BE(start));
  };
  const [turns, axis] = AVIF_TURNS[orientation - 1];
  const properties = [...['ispe', 'pixi', 'av1C', 'colr'].map(copy), box('irot', [turns])];
  if (axis !== undefined) properties.push(box('imir', [axis]));
  const links = properties.map((_, index) => (index + 1) | (index === 2 || index > 3 ? 0x80 : 0));
  const data = copy('mdat');
  const head = (offset) =>
    join(
      copy('ftyp'),
      full(
        'meta',
        copy('hdlr'),
        full('pitm', big(2, 1)),
        full('iloc', [0x44, 0, 0, 1, 0, 1, 0, 0, 0, 1], big(4, offset), big(4, data.length - 8)),
        full('iinf', big(2, 1), copy('infe')),
        box(
          'iprp',
          box('ipco', ...properties),
          full('ipma', big(4, 1), [0, 1, links.length], links),
        ),
      ),
    );
  return join(head(head(0).length + 8), data);
}

export const oriented = {
  jpeg: (orientation) => jpegWith(exifOf(orientation, 'II')),
  png: (orientation) => inserted(fileOf('png'), 33, pngChunk('eXIf', exifOf(orientation))),
  webp: (orientation) => webpWith(exifOf(orientation)),
  avif: avifWith,
};
