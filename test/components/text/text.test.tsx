import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { font, lineLimit, testID, Text } from 'quoin';
import { layout } from 'quoin/testing';

const LINE = (17 * (1984 + 494)) / 2048;
const FOX = 'The quick brown fox jumps over the lazy dog';

function set(text, proposal, ...modifiers) {
  const result = layout(<Text modifiers={[modifiers, testID('t')]}>{text}</Text>, proposal);
  return { lines: result.lines('t'), ...result.size };
}

describe('measuring', () => {
  test('text is kerned as Chromium kerns it', () => {
    expect(set('AVATAR Wave To Yo.', { scale: 1000 }).width).toBeCloseTo(167.44, 2);
  });

  test('it hugs its longest line, rounded up to a device pixel', () => {
    expect(set('AVATAR Wave To Yo.', { width: 300 }).width).toBe(168);
    expect(set('AVATAR Wave To Yo.', { width: 300, scale: 2 }).width).toBe(167.5);
  });

  test.each([
    ['body', 'large', 22],
    ['largeTitle', 'large', 41],
    ['footnote', 'xSmall', 16],
    ['caption2', 'accessibility5', 48],
  ])('lines of %s at %s are %d apart', (style, typeSize, pitch) => {
    const modifiers = [font(style), Q.environment('dynamicTypeSize', typeSize)];
    expect(set('a\nb', {}, modifiers).height - set('a', {}, modifiers).height).toBeCloseTo(
      pitch,
      6,
    );
  });

  test('an empty text is one line tall, and any text is 0 wide at no width', () => {
    expect(set('', {})).toEqual({ lines: [''], width: 0, height: LINE });
    expect(set(FOX, { width: 0 }).width).toBe(0);
  });

  test('a font inherits what it leaves out, and a new style resets the weight', () => {
    const width = (...modifiers) => set(FOX, {}, modifiers).width;
    expect(width(font({ weight: 'bold' }), font('title'))).toBe(
      width(font({ size: 28, weight: 700 })),
    );
    expect(width(font('body'), font({ weight: 'bold' }))).toBe(width());
    expect(width(font('headline'))).toBe(width(font({ weight: 'semibold' })));
  });
});

describe('wrapping', () => {
  test('lines break between words', () => {
    expect(set(FOX, { width: 150 }).lines).toEqual([
      'The quick brown',
      'fox jumps over the',
      'lazy dog',
    ]);
  });

  test('a word too long for the line breaks between graphemes', () => {
    expect(set('Incomprehensible', { width: 80 }).lines).toEqual(['Incompre', 'hensible']);
  });

  test('two texts in a row each hug their lines', () => {
    const result = layout(
      <Q.HStack>
        <Text modifiers={[testID('a')]}>{FOX}</Text>
        <Text modifiers={[testID('b')]}>{FOX} again</Text>
      </Q.HStack>,
      { width: 260 },
    );
    const [a, b] = [result.frame('a'), result.frame('b')];
    expect(a.width).toBe(set(FOX, { width: 126 }).width);
    expect(b.width).toBe(set(`${FOX} again`, { width: 252 - a.width }).width);
    expect(result.size.width).toBeLessThan(260);
  });
});

describe('truncating', () => {
  test('the last line that is kept ends in an ellipsis', () => {
    expect(set(FOX, { width: 150 }, lineLimit(2)).lines).toEqual([
      'The quick brown',
      'fox jumps over t…',
    ]);
  });

  test.each([
    [0, 1],
    [43, 1],
    [44, 2],
    [66, 3],
  ])('a height of %d keeps %d lines', (height, count) => {
    expect(set(FOX, { width: 90, height }).lines).toHaveLength(count);
  });

  test('text proposed its own size is set as before', () => {
    for (let width = 20; width < 360; width += 7.3) {
      for (const height of [undefined, 50]) {
        const first = set(FOX, { width, height });
        expect(set(FOX, { width: first.width, height: first.height })).toEqual(first);
      }
    }
  });
});
