import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { font, fontMetrics, frame, registerFont, renderImage, Text } from 'quoin';
import 'quoin/testing';
import { readTables, viewOf, writeSfnt } from '../../../renderer/text/fonts/sfnt.ts';
import { range } from '../../support/views.tsx';

const tables = readTables(
  new Uint8Array(readFileSync('node_modules/source-sans/TTF/SourceSans3-Regular.ttf')),
);
const GLYPHS = viewOf(tables.get('maxp')).getUint16(4);

/** Ten by six pixels of red, at twenty to the em. Its top left corner is two along and eight up. */
const bitmap = [
  ...PNG.sync.write({ width: 10, height: 6, data: Buffer.alloc(240, Buffer.of(255, 0, 0, 255)) }),
];

const short = (...values) => values.flatMap((value) => [value >> 8, value & 255]);
const long = (...values) => values.flatMap((value) => short(value >>> 16, value & 0xffff));

/** Every glyph has the same picture. */
function glyphsOf(record, start) {
  const offsets = range(0, GLYPHS + 1).flatMap((glyph) => long(start + glyph * record.length));
  return { offsets, data: range(0, GLYPHS).flatMap(() => record) };
}

function sbix() {
  const record = [...short(2, 2), ...Buffer.from('png '), ...bitmap];
  const { offsets, data } = glyphsOf(record, 8 + 4 * GLYPHS);
  return { sbix: [...short(1, 1), ...long(1, 12), ...short(20, 72), ...offsets, ...data] };
}

function cbdt() {
  const { offsets, data } = glyphsOf([6, 10, 2, 8, 12, ...long(bitmap.length), ...bitmap], 0);
  const list = [...short(0, GLYPHS - 1), ...long(8), ...short(1, 17), ...long(4), ...offsets];
  const strike = [...long(56, list.length, 1, 0), ...new Uint8Array(24), ...short(0, GLYPHS - 1)];
  return {
    CBLC: [...short(3, 0), ...long(1), ...strike, 20, 20, 32, 1, ...list],
    CBDT: [...short(3, 0), ...data],
  };
}

test.each(Object.entries({ sbix, cbdt }))(
  'a glyph that is a bitmap in %s lies where its font says',
  async (family, make) => {
    const added = Object.entries(make()).map(([tag, bytes]) => [tag, Uint8Array.from(bytes)]);
    const outlines = ['glyf', new Uint8Array(4)];
    await registerFont({ family, source: writeSfnt(new Map([...tables, outlines, ...added])) });
    const corner = frame({ width: 60, height: 60, alignment: 'topLeading' });
    const picture = await renderImage(
      <Text modifiers={[font({ family, size: 40 }), corner]}>A</Text>,
    );

    const { data } = PNG.sync.read(Buffer.from(await picture.arrayBuffer()));
    const red = range(0, 3600).filter(
      (pixel) => data[4 * pixel] > 200 && data[4 * pixel + 3] > 127,
    );
    const baseline = Math.round(fontMetrics({ family, size: 40 }).ascent);
    expect(red).toHaveLength(20 * 12);
    expect([red[0] % 60, Math.floor(red[0] / 60)]).toEqual([4, baseline - 16]);
  },
);
