import { describe, expect, test } from 'vitest';
import { font, measureText, registerFont } from 'quoin';
import { takeMessages } from './console.ts';

export const SAMPLE = 'AVATAR Wave To Yo, office 1947.';
export const REGULAR = 'TTF/SourceSans3-Regular.ttf';

export const widthIn = (options, ...modifiers) =>
  measureText(SAMPLE, { modifiers: [font(options), modifiers] }).lines[0].width;

/**
 * What must hold in Node and in a browser alike. `addressOf` and `bytesOf` take a file of Source
 * Sans, and `show` renders a Text in a family and returns a function that gives its width. `settle`
 * waits for the fonts.
 */
export function describeRegistration({ addressOf, bytesOf, show, settle }) {
  test('one face measures alike in every format', async () => {
    const files = [
      REGULAR,
      'OTF/SourceSans3-Regular.otf',
      'WOFF/TTF/SourceSans3-Regular.ttf.woff',
      'WOFF/OTF/SourceSans3-Regular.otf.woff',
      'WOFF2/TTF/SourceSans3-Regular.ttf.woff2',
      'WOFF2/OTF/SourceSans3-Regular.otf.woff2',
    ];
    await Promise.all(files.map((file) => registerFont({ family: file, source: addressOf(file) })));
    for (const family of files) expect(widthIn({ family }), family).toBeCloseTo(223.09, 1);
    expect(widthIn('body')).toBeGreaterThan(250);
  });

  test.each(['VF/SourceSans3VF-Upright.ttf', 'WOFF2/VF/SourceSans3VF-Upright.otf.woff2'])(
    'the variable font %s has the widths of the static ones at 400 and 700',
    async (family) => {
      await registerFont({ family, source: addressOf(family) });
      for (const file of [REGULAR, 'TTF/SourceSans3-Bold.ttf']) {
        await registerFont({ family: 'Static', source: addressOf(file) });
      }
      for (const weight of [400, 700]) {
        expect(widthIn({ family, weight })).toBeCloseTo(widthIn({ family: 'Static', weight }), 0);
      }
      expect(widthIn({ family, weight: 700 })).toBeGreaterThan(widthIn({ family }) + 10);
    },
  );

  describe.each(['dom', 'canvas'])('in the %s painter', (painter) => {
    const fallback = () => Math.ceil(widthIn('body'));

    test('a font that arrives late lays its text out again', async () => {
      const family = `Late ${painter}`;
      registerFont({ family, source: addressOf(REGULAR) });
      const width = show(family, painter);
      expect(width()).toBe(fallback());
      await settle();
      await expect.poll(width).toBe(224);
    });

    const encode = (text) => new TextEncoder().encode(text);
    const halfOf = async (file) => {
      const bytes = await bytesOf(file);
      return bytes.subarray(0, bytes.length >> 1);
    };
    const WHOLE = 'Pass a whole TTF, OTF, WOFF or WOFF2 file.';
    test.each([
      ['missing', () => addressOf('TTF/Absent.ttf'), 'Check the address'],
      ['empty', () => new ArrayBuffer(0), WHOLE],
      ['garbage', () => encode('not a font at all'), WHOLE],
      ['a 404 page', () => encode('<!doctype html><h1>Not found</h1>'), 'it is a web page'],
      ['half a TTF', () => halfOf(REGULAR), 'it is cut short'],
      ['half a WOFF', () => halfOf('WOFF/TTF/SourceSans3-Regular.ttf.woff'), WHOLE],
      ['half a WOFF2', () => halfOf('WOFF2/TTF/SourceSans3-Regular.ttf.woff2'), WHOLE],
      [
        'a WOFF2 with wrong bytes',
        async () =>
          (await bytesOf('WOFF2/TTF/SourceSans3-Regular.ttf.woff2')).fill(237, 2000, 2100),
        'it is damaged',
      ],
      ['zeros after its directory', async () => (await bytesOf(REGULAR)).fill(0, 400), WHOLE],
    ])('a font that is %s is reported by name, and the fallback stays', async (_, source, hint) => {
      const loading = registerFont({ family: 'Broken', source: await source() });
      const width = show('Broken', painter);
      await settle();
      // An unhandled rejection would be raised by now, and fail the run.
      await new Promise((resolve) => setTimeout(resolve));
      await expect(loading).rejects.toThrow(hint);
      expect(takeMessages()).toEqual([expect.stringContaining('the font "Broken"')]);
      expect(width()).toBe(fallback());
    });
  });
}
