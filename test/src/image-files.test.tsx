// @vitest-environment node
// Sizes and orientations are those that Chromium gives the same files.
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { renderPageAsImage } from 'unpdf';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Color, frame, HStack, Image, renderImage, scaleEffect } from 'quoin';
import { svgOf } from 'quoin/testing';
import { findSkia } from '../../renderer/picture/skia.ts';
import {
  exifOf,
  fileOf,
  icoOf,
  inserted,
  join,
  jpegWith,
  markupOf,
  oriented,
  pngChunk,
  pngClaiming,
  RECTANGLES,
} from '../support/image-files.ts';

const OUTPUTS = ['png', 'svg', 'pdf'];
const BITMAPS = ['png', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'ico'];
const UPRIGHT = '48×32 rgby';
const FAILED = '10×10 kkkk';

const failure = <Color color="#000" modifiers={[frame({ width: 10, height: 10 })]} />;

async function contextOf(view, format = 'png', options = {}) {
  let bytes = new Uint8Array(await (await renderImage(view, { format, ...options })).arrayBuffer());
  if (format === 'pdf')
    bytes = await renderPageAsImage(bytes, 1, { canvasImport: () => import('@napi-rs/canvas') });
  const image = await loadImage(Buffer.from(bytes));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context;
}

/** The size, and the initial of each quarter's colour in reading order. */
async function look(source, format = 'png') {
  const context = await contextOf(<Image source={source} failure={failure} />, format);
  const { width, height } = context.canvas;
  const colors = [0, 1, 2, 3].map((index) => {
    const [x, y] = [width * (index % 2 ? 0.75 : 0.25), height * (index > 1 ? 0.75 : 0.25)];
    const [red, green, blue, alpha] = context.getImageData(x, y, 1, 1).data.map((v) => v >> 7);
    return alpha ? 'kbgcrmyw'[red * 4 + green * 2 + blue] : '_';
  });
  return `${width}×${height} ${colors.join('')}`;
}

const sizeOf = (source) =>
  /width="(\d+)" height="(\d+)"/
    .exec(svgOf(<Image source={source} />))
    .slice(1)
    .join('×');

const drawing = (source) => () => svgOf(<Image source={source} />);

describe('the end of a file', () => {
  const VIDEO = '\0\0\0\x18ftypmp42\xff\xd9\xff\xda';

  test.each(BITMAPS)('a %s may have data after it', async (format) => {
    expect(await look(join(fileOf(format), VIDEO))).toBe(UPRIGHT);
  });

  test('an SVG leaves out the video of a motion photo', () => {
    expect(drawing(join(fileOf('jpeg'), VIDEO))()).toBe(drawing(fileOf('jpeg'))());
  });

  test.each(BITMAPS)('a %s fails wherever its pixels are cut', (format) => {
    const whole = fileOf(format);
    const spare = { png: 4, gif: 1 }[format] ?? 0;
    expect(drawing(whole.subarray(0, -spare - 1))).toThrow('it is cut short');
    for (let length = 0; length < whole.length - spare; length += 1 + (whole.length >> 6))
      expect(drawing(whole.subarray(0, length))).toThrow(/cut short|it is no PNG/);
  });

  test('a GIF needs only its first frame', async () => {
    expect(await look(fileOf('gif').subarray(0, -1))).toBe(UPRIGHT);
  });

  test('an end marker inside metadata is not the end', () => {
    const jpeg = jpegWith(join(exifOf(1), fileOf('jpeg')));
    const png = inserted(fileOf('png'), 33, pngChunk('tEXt', 'Title\0IEND'));
    expect([sizeOf(jpeg), sizeOf(png)]).toEqual(['48×32', '48×32']);
    expect(drawing(jpeg.subarray(0, -fileOf('jpeg').length + 200))).toThrow('did not load');
    expect(drawing(png.subarray(0, -30))).toThrow('cut short');
  });
});

describe('orientation', () => {
  const TURNED = [
    ...['rgby', 'gryb', 'ybgr', 'byrg'].map((colors) => `48×32 ${colors}`),
    ...['rbgy', 'bryg', 'ygbr', 'gyrb'].map((colors) => `32×48 ${colors}`),
  ];
  const allEight = (format, output) =>
    Promise.all(TURNED.map((_, index) => look(oriented[format](index + 1), output)));

  test.each(['jpeg', 'png'].flatMap((format) => OUTPUTS.map((output) => [format, output])))(
    'that of a %s is applied in a %s',
    async (format, output) => expect(await allEight(format, output)).toEqual(TURNED),
  );

  test.each(OUTPUTS)('that of a WebP is ignored in a %s', async (output) => {
    expect(await allEight('webp', output)).toEqual(TURNED.map(() => UPRIGHT));
  });

  test.each(['png', 'pdf'])('that of an AVIF is applied in a %s', async (output) => {
    expect(await allEight('avif', output)).toEqual(TURNED);
  });

  test('an SVG has the size of a turned AVIF, and leaves the turning to its decoder', () => {
    const file = oriented.avif(6);
    expect(drawing(file)()).toContain(file.toString('base64'));
    expect(sizeOf(file)).toBe('32×48');
  });

  test('an SVG holds no EXIF orientation, which only some viewers would apply', () => {
    for (const format of ['jpeg', 'png'])
      expect(drawing(oriented[format](6))()).toContain(fileOf(format).toString('base64'));
  });

  test('a PDF stores a turned photo once for all its uses on a page', async () => {
    const photo = <Image source={oriented.jpeg(6)} />;
    const pdf = await renderImage(
      <HStack>
        {photo}
        {photo}
      </HStack>,
      { format: 'pdf' },
    );
    expect((await pdf.text()).match(/\/Subtype \/Image/g)).toHaveLength(1);
  });

  test('one that is out of range, damaged or too late is ignored', async () => {
    const png = fileOf('png');
    const chunk = pngChunk('eXIf', exifOf(6));
    for (const file of [
      oriented.jpeg(9),
      jpegWith(exifOf(6).subarray(0, 12)),
      inserted(png, 33, join(chunk.subarray(0, -4), 'none')),
      inserted(png, png.length - 12, chunk),
    ])
      expect(await look(file)).toBe(UPRIGHT);
  });
});

describe('a data URL', () => {
  const svg = markupOf().replaceAll('#', '%23');
  const png = fileOf('png');
  // Of a length that takes two signs of padding.
  const base64 = join(png, Buffer.alloc((4 - (png.length % 3)) % 3)).toString('base64');

  test.each([
    ['a percent sign', `data:image/svg+xml,${svg.replace('<rect', '<g x="100%"/><rect')}`],
    [
      'other scripts',
      `data:image/svg+xml;utf8,${svg.replace('<rect', '<desc>é%C3%A9日</desc><rect')}`,
    ],
    ['a line break between attributes', `data:image/svg+xml,${svg.replace(' height', '\nheight')}`],
    ['a fragment', `data:image/svg+xml,${svg}#top`],
    ['escaped bytes', `data:image/png,${png.toString('hex').replace(/../g, '%$&')}`],
    ['base64 and a fragment', `data:image/png;base64,${base64}#top`],
    ['escaped base64', `data:image/png;base64,${encodeURIComponent(base64)}`],
    ['no padding', `data:;base64,${base64.slice(0, -2)}`],
    ['white space', ` \nDA\tTA:image/png; BASE64 ,${base64.replace(/.{20}/g, '$& \r\n')} `],
  ])('may have %s', async (_, url) => expect(await look(url)).toBe(UPRIGHT));

  test.each([
    [`data:image/png;base64,${base64.slice(0, -1)}`, 'its base64 is malformed'],
    [`data:image/png;base64,${base64}=`, 'its base64 is malformed'],
    [`data:image/png;base64,!${base64}`, 'its base64 is malformed'],
    [`data:image/png;base64;a=b,${base64}`, 'it is no PNG'],
    ['data:image/png#,', 'its URL has no comma'],
    [`data:image/svg+xml,${markupOf()}`, 'a "#" ends a data URL, so write it as %23'],
  ])('says what is wrong with it (%#)', (url, reason) => expect(drawing(url)).toThrow(reason));
});

describe('an SVG file', () => {
  test.each([
    ['', '300×150'],
    ['width="100%"', '300×150'],
    ['width="96"', '96×150'],
    ['viewBox="0 0 48 32"', '225×150'],
    ['viewBox="0,0,70,9"', '300×39'],
    ['viewBox="0 0 100000 70000"', '214×150'],
    ['viewBox="0 0 -4 4"', '300×150'],
    ['width="100%" height="64" viewBox="0 0 48 32"', '96×64'],
    ['width="40.6" viewBox="0 0 32 48"', '41×61'],
    ['width="96" viewBox="0 0 48 32" preserveAspectRatio="none"', '300×150'],
    ['width="2in" height="1cm"', '192×38'],
    ['width="30pt" height="80Q"', '40×76'],
    ['width = " 50PX " height="1e2"', '50×100'],
    ['width="50 px" height="auto"', '300×150'],
    ['width="3em" height="2em" style="font-size:10px"', '30×20'],
  ])('with %j is %s', (attributes, size) => {
    expect(sizeOf(Buffer.from(markupOf(attributes)))).toBe(size);
  });

  test.each(['png', 'pdf'])('with only a viewBox fills its frame in a %s', async (output) => {
    expect(await look(Buffer.from(markupOf('viewBox="0 0 48 32"')), output)).toBe('225×150 rgby');
  });

  test.each([
    [
      'UTF-16',
      Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${markupOf()}`, 'utf16le'),
    ],
    ['Latin-1', join('<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->', markupOf())],
    ['entities', join('<!DOCTYPE svg [<!ENTITY w "48">]>', markupOf('width="&w;" height="32"'))],
    ['a root in a comment', join('<!-- <svg width="1" height="1"> -->', markupOf())],
    ['no namespace', join(markupOf().replace(/xmlns="[^"]*"/, ''))],
  ])('may have %s', async (_, file) => expect(await look(file)).toBe(UPRIGHT));

  test('may have very many elements', () => {
    const markup = markupOf(undefined, '<g/>'.repeat(300_000));
    expect(sizeOf(join('<!-- <svg width="1"> -->', markup))).toBe('48×32');
  });

  test.each(OUTPUTS)('with no area leaves a %s empty', async (output) => {
    const source = Buffer.from(markupOf('width="0" height="0"'));
    const view = <Image source={source} resizable />;
    const context = await contextOf(view, output, { width: 8, height: 8 });
    const paper = output === 'pdf' ? 255 : 0;
    expect(new Set(context.getImageData(0, 0, 8, 8).data)).toEqual(new Set([paper]));
  });

  test('is sharp however it is enlarged', async () => {
    const source = Buffer.from(markupOf('width="2" height="2"', '<rect width="1" height="2"/>'));
    const size = (side) => frame({ width: side, height: side });
    const view = (
      <Image source={source} resizable modifiers={[size(10), scaleEffect(4), size(40)]} />
    );
    const { data } = (await contextOf(view, 'png', { scale: 2 })).getImageData(39, 40, 2, 1);
    expect([data[3], data[7]]).toEqual([255, 0]);
  });
});

describe('a damaged file', () => {
  const avif = fileOf('avif');
  const damaged = {
    'an SVG that is cut short': Buffer.from(markupOf().slice(0, -9)),
    'an SVG with an open tag': Buffer.from(markupOf(undefined, `<g>${RECTANGLES}`)),
    'an AVIF with a sound header': avif.fill(0x55, avif.indexOf('mdat') + 4),
  };

  test.each(Object.keys(damaged).flatMap((name) => OUTPUTS.map((output) => [name, output])))(
    '%s shows the failure view in a %s, and rejects without one',
    async (name, format) => {
      expect(await look(damaged[name], format)).toBe(FAILED);
      await expect(renderImage(<Image source={damaged[name]} />, { format })).rejects.toThrow(
        /did not load \(.*damaged.*give the <Image> a failure view/s,
      );
    },
  );

  test('may have another for its failure view, and leaves its neighbours alone', async () => {
    const source = damaged['an AVIF with a sound header'];
    const view = (
      <HStack spacing={0}>
        <Image source={source} failure={<Image source={Buffer.from(source)} failure={failure} />} />
        <Image source={fileOf('png')} />
      </HStack>
    );
    const context = await contextOf(view);
    expect([context.canvas.width, ...context.getImageData(12, 2, 1, 1).data]).toEqual([
      58, 255, 0, 0, 255,
    ]);
  });
});

describe('limits come before decoding', () => {
  const TOO_LONG = 2 ** 26 + 1;

  async function expectRefusal(view, reason, options = {}) {
    const decode = vi.spyOn(findSkia().skia, 'loadImage');
    onTestFinished(() => decode.mockRestore());
    for (const format of OUTPUTS)
      await expect(renderImage(view, { format, ...options })).rejects.toThrow(reason);
    expect(() => svgOf(view, options)).toThrow(reason);
    expect(decode).not.toHaveBeenCalled();
    await renderImage(<Image source={fileOf('png')} />);
    expect(decode).toHaveBeenCalledOnce();
  }

  const huge = pngClaiming(8193, 8192);
  const gif = fileOf('gif');
  const firstFrame = gif.indexOf(join([0x2c, 0, 0, 0, 0, 48, 0, 32, 0]));
  const embedded = `<image href="data:image/png;base64,${huge.toString('base64')}"/>`;

  test.each([
    ['a PNG', huge, '8193 by 8192 pixels, which is too many'],
    ['a GIF’s frame', gif.fill(0xff, firstFrame + 5, firstFrame + 9), '65535 by 65535 pixels'],
    ['a PNG in an ICO', icoOf(huge), 'too large for an ICO'],
    ['an SVG', join(markupOf('width="1e5" height="1e5"')), '100000 by 100000 pixels'],
    ['a PNG in an SVG', join(markupOf(undefined, embedded)), 'an image in it has 67117056 pixels'],
  ])('on the pixels of %s', (_, file, reason) => expectRefusal(<Image source={file} />, reason));

  test.each([
    ['bytes', () => Buffer.concat([fileOf('png')], TOO_LONG)],
    ['a data URL', () => `data:,${'a'.repeat(TOO_LONG)}`],
    [
      'a file',
      async () => {
        const folder = await mkdtemp(`${tmpdir()}/quoin-`);
        onTestFinished(() => rm(folder, { recursive: true }));
        await writeFile(`${folder}/long.png`, fileOf('png'));
        await truncate(`${folder}/long.png`, TOO_LONG);
        return `${folder}/long.png`;
      },
    ],
  ])('on the length of %s', async (_, make) => {
    await expectRefusal(<Image source={await make()} />, 'it is longer than 67108864 bytes');
  });

  test('on the pixels of the picture', () =>
    expectRefusal(<Image source={fileOf('png')} />, '12000 by 8000 pixels, which is too large', {
      scale: 250,
    }));
});
