import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { PAINTERS } from '../support/views.tsx';
import { mount, pixelsOf, screenshot, setPixelRatio } from './support/page.ts';

const FOX = 'The quick brown fox jumps over the lazy dog';
const Red = ({ children }) => <Q.Text modifiers={[Q.foregroundStyle('red')]}>{children}</Q.Text>;

/** Shows a view at the top left of a Host. `texts` are the elements that hold the source. */
function show(painter, view, width = 150) {
  const { container, unmount } = mount(
    <Q.Host painter={painter} width={width + 20}>
      <Q.VStack
        alignment="leading"
        modifiers={[Q.frame({ width, alignment: 'leading' }), Q.padding(10)]}
      >
        {view}
      </Q.VStack>
    </Q.Host>,
  );
  const texts = [...container.querySelectorAll('.quoin-text')];
  return { host: container.firstChild, texts, unmount };
}

async function pictureOf(...args) {
  const { host, unmount } = show(...args);
  const picture = await screenshot(host);
  unmount();
  return picture;
}

/** The bands of rows that have a pixel of some kind, each with its edges in device pixels. */
function bandsOf({ width, height, at }, isInk = ([, green]) => green < 160) {
  const bands = [];
  for (let y = 0; y < height; y++) {
    const xs = Array.from({ length: width }, (_, x) => x).filter((x) => isInk(at(x, y)));
    if (xs.length === 0) continue;
    if (bands.at(-1)?.bottom !== y) bands.push({ top: y, left: Infinity, right: 0 });
    const band = bands.at(-1);
    band.bottom = y + 1;
    band.left = Math.min(band.left, xs[0]);
    band.right = Math.max(band.right, xs.at(-1) + 1);
  }
  return bands;
}

/** What the user gets by pressing the keys for Copy, and pasting into a plain field. */
async function copied() {
  await commands.keyboard('press', 'ControlOrMeta+c');
  const { container, unmount } = mount(<textarea />);
  const field = container.firstChild;
  let text;
  field.addEventListener('paste', (event) => (text = event.clipboardData.getData('text/plain')));
  field.focus();
  await commands.keyboard('press', 'ControlOrMeta+v');
  unmount();
  return text;
}

async function dragAcross(first, last) {
  getSelection().removeAllRanges();
  const [from, to] = [first.getBoundingClientRect(), last.getBoundingClientRect()];
  await commands.mouse('move', from.left + 1, from.top + 10);
  await commands.mouse('down');
  await commands.mouse('move', to.right - 1, to.bottom - 8, { steps: 4 });
  await commands.mouse('up');
}

describe.each(PAINTERS)('the %s painter', (painter) => {
  test.each([1, 1.25, 2.75, 3])(
    'paints the measured lines at a pixel ratio of %d',
    async (ratio) => {
      await setPixelRatio(ratio);
      const text = 'HILL HELM FILM ELM HEEL MILE LIME HIM';
      const view = (string) => (
        <Q.Text modifiers={[Q.textBounds('ink'), Q.testID('t')]}>{string}</Q.Text>
      );
      const lines = layout(<Q.Text modifiers={[Q.testID('t')]}>{text}</Q.Text>, {
        width: 120.3,
        scale: ratio,
      }).lines('t');
      const moved = <Q.Text modifiers={[Q.offset({ x: 0.37, y: 0.61 })]}>{text}</Q.Text>;
      const bands = bandsOf(await pixelsOf(show(painter, moved, 120.3).host));
      expect(bands).toHaveLength(lines.length);
      bands.forEach(({ left, right, bottom }, index) => {
        const baseline = 10.61 + (17 * 1984) / 2048 + 22 * index;
        expect(Math.abs(bottom / ratio - baseline)).toBeLessThan(1);
        const { width } = layout(view(lines[index])).size;
        expect(Math.abs((right - left) / ratio - width)).toBeLessThan(1.5);
      });
    },
  );

  test.each(['👨‍👩‍👧‍👦', '🇯🇵', 'e\u0323\u0302', '語'])(
    'draws %s as one shape, and not as a box',
    async (cluster) => {
      const { host, texts, unmount } = show(painter, <Q.Text>{cluster}</Q.Text>);
      expect(texts[0].offsetWidth).toBeLessThan(17 * 1.5);
      const picture = await screenshot(host);
      unmount();
      for (const other of ['\u{10fffd}', ' ']) {
        expect(
          await commands.differingShare(
            picture,
            await pictureOf(painter, <Q.Text>{other}</Q.Text>),
          ),
        ).toBeGreaterThan(0.002);
      }
    },
  );

  test('colours a word without moving a glyph', async () => {
    const Black = ({ children }) => (
      <Q.Text modifiers={[Q.foregroundStyle('#000')]}>{children}</Q.Text>
    );
    const nested = (
      <Q.Text>
        AV<Black>ATA</Black>R quick <Black>brown</Black> fox jumps over
      </Q.Text>
    );
    const plain = <Q.Text>AVATAR quick brown fox jumps over</Q.Text>;
    const pictures = [await pictureOf(painter, nested), await pictureOf(painter, plain)];
    expect(await commands.differingShare(...pictures)).toBeLessThan(0.001);
  });

  test('justifies every line but the last', async () => {
    const view = (
      <Q.Text modifiers={[Q.multilineTextAlignment('justified')]}>
        HILL HELM FILM ELM HEEL MILE HIM
      </Q.Text>
    );
    const rights = bandsOf(await pixelsOf(show(painter, view).host)).map(({ right }) => right);
    expect(rights.map((right) => right > 157 && right <= 160)).toEqual([true, true, false]);
  });

  test('draws an underline below the letters, and a strikethrough across them', async () => {
    const modifiers = [
      Q.underline(true, { color: '#f00' }),
      Q.strikethrough(true, { color: '#f00' }),
    ];
    const { host, texts } = show(painter, <Q.Text modifiers={modifiers}>HILL</Q.Text>);
    const pixels = await pixelsOf(host);
    const [letters] = bandsOf(pixels, ([red]) => red < 100).slice(-1);
    const [through, under] = bandsOf(pixels, ([red, green]) => red > 240 && green < 20);
    expect(through.top).toBeLessThan(letters.bottom - 3);
    expect(under.top).toBeGreaterThan(letters.bottom);
    expect(Math.abs(under.right - under.left - texts[0].offsetWidth)).toBeLessThanOrEqual(1);
  });

  test.each(['\r\n', '\r', '\v', '\f', '\u0085', '\u2028', '\u2029', '\0\u001b\n'])(
    'draws nothing for %j',
    async (end) => {
      const view = (text) => (
        <Q.Text modifiers={[Q.multilineTextAlignment('trailing')]}>{text}</Q.Text>
      );
      const pictures = [
        await pictureOf(painter, view(`H${end}HILL`)),
        await pictureOf(painter, view('H\nHILL')),
      ];
      expect(await commands.differingShare(...pictures)).toBe(0);
    },
  );

  test.each([
    ['wrapped', FOX, []],
    ['justified', FOX, [Q.multilineTextAlignment('justified')]],
    ['truncated', FOX, [Q.lineLimit(2), Q.truncationMode('middle')]],
    ['spaced', 'Tab\tand  two spaces,\na new line, and incompre\u00adhensible 日本語です。', []],
  ])('dragging across two Texts copies the source of a %s one', async (_, source, modifiers) => {
    const { texts } = show(
      painter,
      <>
        <Q.Text modifiers={modifiers}>{source}</Q.Text>
        <Q.Text>
          The <Red>end</Red>
        </Q.Text>
      </>,
    );
    await dragAcross(...texts);
    expect(await copied()).toBe(`${source}\nThe end`);
  });

  test('find in page matches across a wrap and a change of style, once', () => {
    const view = (
      <Q.Text modifiers={[Q.multilineTextAlignment('justified')]}>
        The quick <Red>brown</Red> fox jumps over
      </Q.Text>
    );
    show(painter, view);
    for (const phrase of ['quick brown fox jumps', 'over']) {
      getSelection().removeAllRanges();
      expect(window.find(phrase), phrase).toBe(true);
      expect(getSelection().toString()).toBe(phrase);
      expect(window.find(phrase)).toBe(false);
    }
  });

  test('text whose selection is disabled is left out', async () => {
    const { texts } = show(
      painter,
      <>
        <Q.Text>One</Q.Text>
        <Q.Text modifiers={[Q.textSelection('disabled')]}>Two</Q.Text>
        <Q.Text>Three</Q.Text>
      </>,
    );
    await dragAcross(texts[0], texts[2]);
    expect((await copied()).split(/\n+/)).toEqual(['One', 'Three']);
  });

  test.each([
    'Order שלום 123 مرحبا (abc) ٤٥٦ end.',
    'שלום abc 12.5% (مرحبا), def עולם!',
    'مرحبا 2024-05 Quoin 3 שלום?',
  ])('orders %s as the browser does', async (text) => {
    // Each word has a colour of its own, so the order can be read from the pixels.
    const words = text.split(' ');
    const colors = ['#f00', '#0f0', '#00f', '#f0f', '#0ff', '#ff0', '#000', '#f80'];
    const orderIn = async (element) => {
      const { width, at } = await pixelsOf(element);
      const seen = new Set();
      for (let x = 0; x < width; x++) {
        for (let y = 10; y < 46; y++) {
          const hex = at(x, y).map((channel) =>
            channel % 17 === 0 ? (channel / 17).toString(16) : '?',
          );
          if (colors.includes(`#${hex.join('')}`)) seen.add(colors.indexOf(`#${hex.join('')}`));
        }
      }
      return [...seen];
    };
    const view = (
      <Q.Text modifiers={[Q.font({ size: 30, weight: 'bold' })]}>
        {words.map((word, i) => (
          <Q.Text key={i} modifiers={[Q.foregroundStyle(colors[i])]}>
            {word}{' '}
          </Q.Text>
        ))}
        {'\n.'}
      </Q.Text>
    );
    const { container } = mount(
      <p dir="auto">
        {words.map((word, i) => (
          <span key={i}>
            <span>{word}</span>{' '}
          </span>
        ))}
      </p>,
    );
    const lefts = [...container.querySelectorAll('span span')].map(
      (span) => span.getBoundingClientRect().left,
    );
    const expected = words.map((_, i) => i).sort((a, b) => lefts[a] - lefts[b]);
    expect(await orderIn(show(painter, view, 800).host)).toEqual(expected);
  });
});
