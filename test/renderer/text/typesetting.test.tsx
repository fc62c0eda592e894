import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { font, lineLimit, minimumScaleFactor, Text, textBounds, truncationMode } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';

// Inter's metrics at 17 points.
const [ASCENT, DESCENT, CAP_HEIGHT] = [1984, 494, 1490].map((units) => (17 * units) / 2048);
const LINE = ASCENT + DESCENT;
const FOX = 'The quick brown fox jumps over the lazy dog';

function set(text, proposal, ...modifiers) {
  const result = layout(<Text modifiers={[modifiers, Q.testID('t')]}>{text}</Text>, proposal);
  return { lines: result.lines('t'), ...result.size };
}
const linesOf = (text, width, ...modifiers) => set(text, { width }, modifiers).lines;
const widthOf = (text, ...modifiers) => set(text, { scale: 1e4 }, modifiers).width;
const heightOf = (text, ...modifiers) => set(text, {}, modifiers).height;

describe('breaking', () => {
  test.each(['\n', '\r\n', '\r', '\v', '\f', '\u0085', '\u2028', '\u2029'])(
    '%j ends one line',
    (end) => {
      expect(linesOf(`a${end}${end}b`)).toEqual(['a', '', 'b']);
    },
  );

  test('a tab reaches the next multiple of 28', () => {
    expect(widthOf('a\tb')).toBeCloseTo(28 + widthOf('b'), 2);
    expect(widthOf('abcd\t\tb')).toBeCloseTo(84 + widthOf('b'), 2);
  });

  test('a soft hyphen shows only where the line breaks', () => {
    expect(widthOf('type\u00adsetting')).toBeCloseTo(widthOf('typesetting'), 2);
    expect(linesOf('type\u00adsetting', 70)).toEqual(['type-', 'setting']);
    expect(linesOf('type\u00adset', widthOf('type') + 1)).toEqual(['type', 'set']);
  });

  test('a no-break space holds its neighbours together', () => {
    expect(linesOf('Run 10 km', 60)).toEqual(['Run 10', 'km']);
    expect(linesOf('Run 10\u00a0km', 60)).toEqual(['Run', '10\u00a0km']);
  });

  test('Japanese breaks between characters, but not before a stop or after a bracket', () => {
    expect(linesOf('今日は。「晴れ」です。', 17 * 3)).toEqual([
      '今日',
      'は。',
      '「晴',
      'れ」で',
      'す。',
    ]);
  });

  test('Thai breaks between words', () => {
    expect(linesOf('ฉันชอบกินข้าว', 40)).toEqual(['ฉัน', 'ชอบ', 'กิน', 'ข้าว']);
  });

  test.each([
    '👨‍👩‍👧‍👦',
    '🇯🇵',
    '👍🏽',
    '1️⃣',
    'e\u0323\u0302',
    '한'.normalize('NFD'),
    '日\u200d',
    '\u2764\u{1f3fd}',
  ])('%s is never split', (cluster) => {
    const text = cluster.repeat(5);
    expect(linesOf(text, 1)).toEqual(Array(5).fill(cluster));
    for (const mode of ['head', 'middle', 'tail']) {
      for (let width = 1; width < widthOf(text) - 1; width += 3) {
        const [line] = linesOf(text, width, lineLimit(1), truncationMode(mode));
        expect(line.replaceAll(cluster, '')).toBe('…');
      }
    }
  });

  test('a mark stays on the space that carries it', () => {
    expect(linesOf('aaa \u0301bbb', 40).some((line) => line.startsWith('\u0301'))).toBe(false);
  });

  test('a lone surrogate is marked, and control characters and a BOM take no room', () => {
    expect(linesOf('a\ud83db\udc00')).toEqual(['a\ufffdb\ufffd']);
    expect(widthOf('\ufeffa\0\u0007\u001b\u007fb')).toBeCloseTo(widthOf('ab'), 2);
  });

  test('decomposed letters are set as composed ones are', () => {
    const text = 'Crème brûlée à Zürich, déjà vu';
    const lines = linesOf(text.normalize('NFD'), 110).map((line) => line.normalize());
    expect(lines).toEqual(linesOf(text, 110));
    expect(widthOf(text.normalize('NFD'))).toBeCloseTo(widthOf(text), 2);
  });
});

describe('nesting', () => {
  const Red = ({ children }) => <Text modifiers={[Q.foregroundStyle('red')]}>{children}</Text>;

  test('a word coloured by a component moves nothing', () => {
    const coloured = (
      <>
        The quick <Red>brown</Red> fox jum<Red>ps</Red> over the lazy dog
      </>
    );
    for (let width = 20; width < 380; width += 9) {
      expect(set(coloured, { width, scale: 100 })).toEqual(set(FOX, { width, scale: 100 }));
    }
  });

  test('a line is as tall as its tallest part', () => {
    const large = <Text modifiers={[font({ size: 34 })]}>b</Text>;
    expect(heightOf(<>a{large}</>)).toBeCloseTo(2 * LINE);
  });

  test('a cluster has the style of its first character', () => {
    const mark = <Text modifiers={[font({ size: 34 })]}>{'\u0301'}</Text>;
    expect(set(<>e{mark}x</>, {})).toEqual(set('e\u0301x', {}));
  });
});

describe('lineLimit', () => {
  test('reservesSpace and min keep room for lines that are not there', () => {
    expect(heightOf('a', lineLimit(3, { reservesSpace: true }))).toBeCloseTo(LINE + 44);
    expect(heightOf('a', lineLimit({ min: 2, max: 3 }))).toBeCloseTo(LINE + 22);
    expect(linesOf('a\nb\nc\nd', 99, lineLimit({ min: 2, max: 3 }))).toEqual(['a', 'b', 'c…']);
  });

  test('reserved lines are used, whatever height is proposed', () => {
    const reserved = lineLimit(2, { reservesSpace: true });
    expect(set('a\nb', { height: 0 }, reserved).lines).toEqual(['a', 'b']);
  });

  test('blank lines at the end are dropped without an ellipsis', () => {
    expect(linesOf('Done\n\n', 99, lineLimit(1))).toEqual(['Done']);
  });
});

test.each([
  ['head', '…ver the lazy dog', ['The quick brown', '…ver the lazy dog']],
  ['middle', 'The qui…lazy dog', ['The quick brown', 'fox jum…lazy dog']],
  ['tail', 'The quick brown…', ['The quick brown', 'fox jumps over t…']],
])('truncationMode(%j) cuts the last line there', (mode, one, two) => {
  expect.soft(linesOf(FOX, 150, truncationMode(mode), lineLimit(1))).toEqual([one]);
  expect.soft(linesOf(FOX, 150, truncationMode(mode), lineLimit(2))).toEqual(two);
});

describe('minimumScaleFactor', () => {
  const half = minimumScaleFactor(0.5);

  test('text wraps first', () => {
    expect(set(FOX, { width: 150 }, half)).toEqual(set(FOX, { width: 150 }));
  });

  test('then it shrinks no more than it must, and its height with it', () => {
    const { lines, width, height } = set(FOX, { width: 250 }, half, lineLimit(1));
    expect(lines).toEqual([FOX]);
    expect(width).toBeGreaterThanOrEqual(249);
    expect(height).toBeCloseTo((LINE * 250) / widthOf(FOX), 0);
  });

  test('then it is truncated', () => {
    const { lines, height } = set(FOX, { width: 75 }, half, lineLimit(1));
    expect(lines).toEqual(['The quick brown…']);
    expect(height).toBeCloseTo(LINE / 2);
  });

  test('a single character shrinks to the width too', () => {
    expect(set('W', { width: widthOf('W') * 0.75 }, half).height).toBeCloseTo(LINE * 0.75, 0);
  });
});

describe('spacing and case', () => {
  test('lineSpacing goes between lines only', () => {
    expect(heightOf('a', Q.lineSpacing(6))).toBeCloseTo(LINE);
    expect(heightOf('a\nb\nc', Q.lineSpacing(6))).toBeCloseTo(LINE + 2 * 28);
  });

  test('kerning and tracking follow each character, and tracking wins', () => {
    expect(widthOf('mmm', Q.kerning(2))).toBeCloseTo(widthOf('mmm') + 6, 2);
    expect(widthOf('mmm', Q.kerning(2), Q.tracking(-1))).toBeCloseTo(widthOf('mmm') - 3, 2);
  });

  test.each([5, -5])('baselineOffset(%d) makes the line taller', (offset) => {
    const moved = <Text modifiers={[Q.baselineOffset(offset)]}>2</Text>;
    expect(heightOf(<>x{moved}</>)).toBeCloseTo(LINE + 5);
  });

  test('textCase is inherited, and null undoes it', () => {
    const kept = <Text modifiers={[Q.textCase(null)]}>iOS</Text>;
    expect(linesOf(<>Straße {kept}</>, 300, Q.textCase('uppercase'))).toEqual(['STRASSE iOS']);
    expect(linesOf('ΟΔΟΣ', 300, Q.textCase('lowercase'))).toEqual(['οδος']);
  });

  test('justified text fills the width only if it wraps', () => {
    const justified = Q.multilineTextAlignment('justified');
    expect(set(FOX, { width: 160 }, justified).width).toBe(160);
    expect(set('a b', { width: 160 }, justified)).toEqual(set('a b', { width: 160 }));
  });
});

describe('textBounds', () => {
  test('capHeight runs from the top of the capitals to the last baseline', () => {
    expect(heightOf('gy', textBounds('capHeight'))).toBeCloseTo(CAP_HEIGHT);
    expect(heightOf('a\nb', textBounds('capHeight'))).toBeCloseTo(CAP_HEIGHT + 22);
  });

  test('ink is what is drawn', () => {
    expect(heightOf('H', textBounds('ink'))).toBeCloseTo(CAP_HEIGHT, 1);
    expect(heightOf('x', textBounds('ink'))).toBeLessThan(CAP_HEIGHT - 2);
    expect(widthOf('H', textBounds('ink'))).toBeLessThan(widthOf('H') - 2);
  });

  test.each(['capHeight', 'ink'])('%s keeps the baseline', (bounds) => {
    const result = layout(
      <Q.HStack alignment="firstTextBaseline">
        <Text>H</Text>
        <Text modifiers={[textBounds(bounds), Q.testID('trimmed')]}>H</Text>
      </Q.HStack>,
    );
    const { y, height } = result.frame('trimmed');
    expect(y + height).toBeCloseTo(ASCENT, 1);
  });

  test('a height keeps the lines whose trimmed box fits', () => {
    const lines = (height) => set('a\nb\nc', { height }, textBounds('capHeight')).lines;
    expect(lines(CAP_HEIGHT + 22)).toEqual(['a', 'b…']);
    expect(lines(CAP_HEIGHT + 21)).toEqual(['a…']);
  });
});

describe('bad input', () => {
  test.each([
    [
      truncationMode('end'),
      `truncationMode(): the mode is "end". Use one of 'head', 'middle', 'tail'.`,
    ],
    [textBounds('tight'), `textBounds(): the argument is "tight". Use one of 'line',`],
    [Q.textCase('title'), `textCase(): the case is "title". Use one of 'uppercase',`],
    [Q.textSelection(false), `textSelection(): the argument is false. Use one of 'enabled',`],
    [Q.kerning('2px'), 'kerning(): the distance is "2px". Pass a number.'],
    [Q.underline({ color: 'red' }), `underline(): isActive is {"color":"red"}. Pass true or false`],
    [Q.strikethrough(true, { color: 'rde' }), 'strikethrough(): "rde" is not a colour.'],
  ])('mistake %# throws', (modifier, message) => {
    expect(() => set('a', {}, modifier)).toThrow(`<Text> ${message}`);
  });

  test.each([
    [minimumScaleFactor(50), 'the factor is 50, so 1 is used'],
    [Q.lineSpacing(-4), 'the spacing is -4, so 0 is used'],
    [Q.tracking(NaN), 'the distance is NaN, so it is ignored'],
  ])('number %# warns and is made safe', (modifier, message) => {
    expect(set(FOX, { width: 150 }, modifier)).toEqual(set(FOX, { width: 150 }));
    expect(takeMessages()).toEqual([expect.stringContaining(message)]);
  });
});
