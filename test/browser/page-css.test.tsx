import {
  bold,
  Button,
  buttonStyle,
  Canvas,
  clipped,
  Color,
  containerRelativeFrame,
  DOMView,
  environment,
  fill,
  font,
  ForEach,
  foregroundStyle,
  frame,
  Host,
  Image,
  LazyVStack,
  linearGradient,
  measureText,
  offset,
  overlay,
  padding,
  Path,
  ready,
  Rectangle,
  renderImage,
  scaledToFrame,
  shadow,
  Tab,
  TabView,
  Text,
  tint,
  Toggle,
  underline,
  VStack,
  withOpacity,
} from 'quoin';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { evaluateWithoutPage } from '../../renderer/values/color-expression.js';
import { colorSpaces, parseCssColor } from '../../renderer/values/parse-color.js';
import { takeMessages } from '../support/console.js';
import { PAINTERS, range } from '../support/views.tsx';
import { skipIn } from './support/engine.ts';
import { click, find, findText, pause } from './support/find.ts';
import { addStyles, mount, nextFrame, pixelsOf, resizeWindow, screenshot } from './support/page.js';

await ready();

const SENTENCE = 'The quick brown fox jumps over the lazy dog';
const widthOf = (element) => element.getBoundingClientRect().width;
const hostIn = (container) => container.querySelector('.host');

function expectNoScrolling() {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
  expect([scrollWidth, scrollHeight]).toEqual([clientWidth, clientHeight]);
}

describe.each(PAINTERS)('%s', (painter) => {
  const host = (children, props = {}) => (
    <Host painter={painter} className="host" {...props}>
      {children}
    </Host>
  );

  describe('in a parent that shrinks to fit', () => {
    const PARENTS = {
      'a table cell': (child) => (
        <table>
          <tbody>
            <tr>
              <td>{child}</td>
            </tr>
          </tbody>
        </table>
      ),
      'a dialog': (child) => (
        <dialog open>
          <p>Hi</p>
          {child}
        </dialog>
      ),
      'a flex item': (child) => (
        <div style={{ display: 'flex' }}>
          <div>{child}</div>
        </div>
      ),
      'a float': (child) => <div style={{ float: 'left' }}>{child}</div>,
      'a positioned box': (child) => <div style={{ position: 'absolute' }}>{child}</div>,
    };
    const idealOf = (text) => Math.ceil(measureText(text).width);

    test.each(Object.keys(PARENTS))(
      '%s takes the width of the content, and follows it',
      async (name) => {
        const page = (text) => PARENTS[name](host(<Text>{text}</Text>));
        const { container, rerender } = mount(page(SENTENCE));
        expect(widthOf(hostIn(container))).toBe(idealOf(SENTENCE));
        rerender(page('Short words'));
        expect(widthOf(hostIn(container))).toBe(idealOf('Short words'));

        rerender(page(SENTENCE.repeat(10)));
        expect(widthOf(hostIn(container))).toBeGreaterThan(800);
        expect(hostIn(container).offsetHeight).toBeGreaterThan(60);
        await nextFrame();
        expectNoScrolling();
      },
    );

    test('a dialog that opens later has its size in its first frame', async () => {
      const { container } = mount(<dialog>{host(<Text>{SENTENCE}</Text>)}</dialog>);
      await nextFrame();
      container.firstChild.showModal();
      await new Promise(requestAnimationFrame);
      expect(widthOf(hostIn(container))).toBe(idealOf(SENTENCE));
    });

    test('one that a style sheet shows causes no ResizeObserver loop', async () => {
      const hiding = addStyles('.host { display: none }');
      const { container } = mount(PARENTS['a float'](host(<Text>{SENTENCE}</Text>)));
      await nextFrame();
      hiding.remove();
      await expect.poll(() => widthOf(hostIn(container))).toBe(idealOf(SENTENCE));
    });

    test('content whose width follows the Host comes to rest', async () => {
      const wider = [containerRelativeFrame('horizontal'), padding()];
      const { container } = mount(PARENTS['a float'](host(<Text modifiers={wider}>Hi</Text>)));
      await pause(100);
      const width = widthOf(hostIn(container));
      await pause(100);
      expect(widthOf(hostIn(container))).toBe(width);
    });

    test('a share of a row is still the parent’s to give', () => {
      const { container } = mount(
        <div style={{ display: 'flex', width: 400 }}>
          <div style={{ flex: 1 }}>{host(<Text>{SENTENCE}</Text>)}</div>
          <div style={{ flex: 1 }} />
        </div>,
      );
      expect(widthOf(hostIn(container))).toBe(200);
    });
  });

  test.each([
    [
      'a TabView',
      <TabView key="tabs">
        <Tab value="a" title="A">
          <Text>A</Text>
        </Tab>
        <Tab value="b" title="B">
          <Text>B</Text>
        </Tab>
      </TabView>,
    ],
    [
      'scaledToFrame',
      <Text key="scaled" modifiers={[scaledToFrame({ width: 280, height: 80 })]}>
        {SENTENCE}
      </Text>,
    ],
    ['a shadow', <Color key="shadow" color="red" modifiers={[shadow({ radius: 30 })]} />],
    [
      'an offset',
      <Text key="offset" modifiers={[offset({ x: 900, y: 900 })]}>
        Away
      </Text>,
    ],
  ])('%s does not make the page scroll', async (_, view) => {
    await resizeWindow(390, 844);
    mount(<div style={{ height: '100vh' }}>{host(view, { height: 'fill' })}</div>);
    await nextFrame();
    expectNoScrolling();
  });

  test('fixed content in a DOMView is placed in the window', async () => {
    const content = (
      <DOMView>
        <p style={{ position: 'fixed', top: 0, margin: 0 }}>Toast</p>
      </DOMView>
    );
    mount(<div style={{ marginTop: 200 }}>{host(content, { height: 100 })}</div>);
    await expect.poll(() => findText('Toast')?.getBoundingClientRect().top).toBe(0);
  });

  test.each([
    'letter-spacing: 3px; word-spacing: 12px',
    'font: italic small-caps 900 40px/3 monospace; font-feature-settings: "zero", "ss01"',
    'font-kerning: none; font-variant-ligatures: none; font-variant-numeric: tabular-nums',
    'font-variation-settings: "wght" 900; font-stretch: 50%; font-size-adjust: 0.9',
    'text-transform: uppercase; text-indent: 30px; text-align: right; text-align-last: center',
    'text-shadow: 2px 2px red; -webkit-text-stroke: 1px red; -webkit-text-fill-color: red',
    'text-emphasis: dot; text-decoration: underline; -webkit-text-security: square',
    'writing-mode: vertical-rl; text-orientation: upright',
    'white-space: nowrap; word-break: break-all; hyphens: auto; text-rendering: optimizeSpeed',
    '& .host :is(div, span, button) { margin: 5px; padding: 7px; border: 2px solid; background: red }',
    '& span { display: block; font-size: 30px; letter-spacing: 4px; color: red }',
    '& :is(canvas, svg) { max-width: 10px }',
  ])('the page’s `%s` changes nothing', async (rules) => {
    const view = (
      <VStack>
        <Text>
          AVATAR office 0101, <Text modifiers={[bold()]}>{SENTENCE}</Text>
        </Text>
        <Button modifiers={[buttonStyle('bordered')]}>Save all</Button>
        <Canvas draw={(context) => context.drawText('To do', { at: { x: 60, y: 15 } })} />
      </VStack>
    );
    const { container, rerender } = mount(host(view, { width: 240, height: 160 }));
    const plain = await screenshot(hostIn(container));
    addStyles(`.styled { width: 240px; ${rules} }`);
    rerender(<div className="styled">{host(view, { width: 240, height: 160 })}</div>);
    expect(await commands.differingShare(plain, await screenshot(hostIn(container)))).toBe(0);
  });

  test('the page’s transitions do not delay a view', () => {
    addStyles('* { transition: all 10s }');
    const page = (top) => host(<Text modifiers={[padding({ top })]}>Moving</Text>);
    const { container, rerender } = mount(page(0));
    const before = findText('Moving').getBoundingClientRect().top;
    rerender(page(100));
    expect(findText('Moving').getBoundingClientRect().top).toBe(before + 100);
    expect(hostIn(container).offsetHeight).toBeGreaterThan(100);
  });

  test('under `pointer-events: none` nothing is pressed', async () => {
    let presses = 0;
    const button = (
      <Button onPress={() => presses++} modifiers={[clipped()]}>
        Press
      </Button>
    );
    const { container } = mount(host(button));
    container.style.pointerEvents = 'none';
    await click(find('button', 'Press'));
    container.style.pointerEvents = '';
    await click(find('button', 'Press'));
    expect(presses).toBe(1);
  });

  describe('the page’s colours', () => {
    const swatch = (color, modifiers?) =>
      host(<Color color={color} modifiers={modifiers} />, { width: 20, height: 20 });
    const colorIn = async (container) => (await pixelsOf(hostIn(container))).at(10, 10);

    test.each([
      ['var(--brand)', [255, 0, 128]],
      ['var(--none, var(--brand))', [255, 0, 128]],
      ['var(--none, #00f)', [0, 0, 255]],
      ['hsl(var(--channels))', [0, 255, 0]],
      ['currentColor', [10, 20, 30]],
      ['color-mix(in srgb, var(--brand) 20%, black)', [51, 0, 26]],
      ['light-dark(#f00, #0f0)', [255, 0, 0]],
      ['rgb(from var(--brand) b g r)', [128, 0, 255]],
      ['CanvasText', [0, 0, 0]],
    ])('%s is painted', async (color, expected) => {
      addStyles('body { --brand: #ff0080; --channels: 120 100% 50%; color: rgb(10 20 30) }');
      expect(await colorIn(mount(swatch(color)).container)).toEqual(expected);
    });

    test.each([
      ['a class on the root', () => document.documentElement.classList.add('night')],
      ['an attribute of a card', (container) => container.setAttribute('data-night', '')],
      ['a new style sheet', () => addStyles('body { --brand: #00f }')],
      ['a sibling', (container) => container.append(document.createElement('hr'))],
    ])('they follow %s', async (_, switchTheme) => {
      addStyles(
        ':root { --brand: #f00 } :root.night, [data-night], div:has(> hr) { --brand: #00f }',
      );
      onTestFinished(() => document.documentElement.classList.remove('night'));
      const { container } = mount(swatch('var(--brand)'));
      expect(await colorIn(container)).toEqual([255, 0, 0]);
      switchTheme(container);
      await expect.poll(() => colorIn(container)).toEqual([0, 0, 255]);
    });

    test('light-dark() follows the colour scheme of its view', async () => {
      const dark = [environment('colorScheme', 'dark')];
      const { container } = mount(swatch('light-dark(#f00, #0f0)', dark));
      expect(await colorIn(container)).toEqual([0, 255, 0]);
    });

    test('they work in gradients, texts and drawings, and follow the theme there', async () => {
      const views = (color) =>
        host(
          <VStack>
            <Rectangle
              modifiers={[fill(linearGradient({ colors: [color, withOpacity(color, 0.3)] }))]}
            />
            <Text modifiers={[foregroundStyle(color), font('title'), underline()]}>Brand</Text>
            <Canvas
              draw={(context, size) =>
                context.fill(new Path().addRect({ x: 0, y: 0, ...size }), color)
              }
            />
            <Toggle label="On" value onChange={() => {}} modifiers={[tint(color)]} />
          </VStack>,
          { width: 200, height: 200 },
        );
      const { container, rerender } = mount(views('#00f'));
      const expected = await screenshot(hostIn(container));
      container.style.setProperty('--brand', '#f00');
      rerender(views('var(--brand)'));
      container.style.setProperty('--brand', '#00f');
      expect(await commands.differingShare(expected, await screenshot(hostIn(container)))).toBe(0);
    });

    test('a style sheet that turns the page dark is followed', async () => {
      const { container } = mount(swatch('primary'));
      expect(await colorIn(container)).toEqual([0, 0, 0]);
      addStyles(':root { color-scheme: dark }');
      await expect.poll(() => colorIn(container)).toEqual([255, 255, 255]);
    });

    test('a variable that is not defined warns, and names the component', async () => {
      const Brand = () => swatch('var(--brnad)');
      const { container } = mount(<Brand />);
      expect(await colorIn(container)).toEqual([255, 255, 255]);
      expect(takeMessages()).toEqual([
        expect.stringMatching(/"var\(--brnad\)" is no colour here.*<Brand>/),
      ]);
    });
  });

  test('an animated GIF moves, under what covers it', async () => {
    // One pixel, red and then blue for 50 ms each.
    const picture = (index) => [
      0x21,
      0xf9,
      4,
      0,
      5,
      0,
      0,
      0,
      0x2c,
      0,
      0,
      0,
      0,
      1,
      0,
      1,
      0,
      0,
      2,
      2,
      0x44 + 8 * index,
      1,
      0,
    ];
    const gif = new Blob([
      'GIF89a',
      new Uint8Array([1, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 255, 0x21, 0xff, 11]),
      'NETSCAPE2.0',
      new Uint8Array([3, 1, 0, 0, 0, ...picture(0), ...picture(1), 0x3b]),
    ]);
    const badge = overlay(<Color color="#0f0" modifiers={[frame({ width: 10 })]} />, {
      alignment: 'leading',
    });
    const image = <Image source={URL.createObjectURL(gif)} resizable modifiers={[badge]} />;
    const { container } = mount(host(image, { width: 40, height: 40 }));
    const seen = new Set();
    await expect
      .poll(
        async () => {
          const { at } = await pixelsOf(hostIn(container));
          return [...seen.add(`${at(5, 20)} ${at(30, 20)}`)];
        },
        { interval: 7, timeout: 5000 },
      )
      .toEqual(expect.arrayContaining(['0,255,0 255,0,0', '0,255,0 0,0,255']));
  });

  test.each([VStack, LazyVStack])('for print, every row is there in ink', async (Stack) => {
    const rows = (
      <ForEach data={range(0, 300)}>
        {(row) => <Text modifiers={[padding()]}>Row {row}</Text>}
      </ForEach>
    );
    mount(host(<Stack>{rows}</Stack>));
    await nextFrame();
    dispatchEvent(new Event('beforeprint'));
    expect(getComputedStyle(findText('Row 299')).color).toBe('rgb(0, 0, 0)');
    dispatchEvent(new Event('afterprint'));
    expect(findText('Row 299') === null).toBe(Stack === LazyVStack);
  });
});

test('renderImage takes a view’s variables from the page', async () => {
  addStyles(':root { --brand: #ff0080 }');
  const image = await createImageBitmap(await renderImage(<Color color="var(--brand)" />));
  const context = new OffscreenCanvas(10, 10).getContext('2d');
  context.drawImage(image, 0, 0);
  expect([...context.getImageData(5, 5, 1, 1).data]).toEqual([255, 0, 128, 255]);
});

test('without a page, color-mix() gives what the browser does', async () => {
  // `ready()` has loaded it for the built package, and these two functions come from the source.
  await colorSpaces.load();
  const spaces = [
    'srgb',
    'srgb-linear',
    'lab',
    'oklab',
    'xyz',
    'hsl',
    'hwb',
    'lch',
    'oklch',
    'oklch longer hue',
    'hsl decreasing hue',
  ];
  const pairs = ['#c33, #36c', '#c33 20%, white', '30% teal, #fc08 30%', 'orange, transparent 75%'];
  skipIn('webkit', 'WebKit gives white a hue, which CSS Color 4 does not');
  const probe = mount(<p />).container;
  for (const mix of spaces.flatMap((space) =>
    pairs.map((pair) => `color-mix(in ${space}, ${pair})`),
  )) {
    probe.style.color = mix;
    const [ours, theirs] = [
      evaluateWithoutPage(mix, 'light'),
      parseCssColor(getComputedStyle(probe).color),
    ];
    for (const name of ['red', 'green', 'blue']) {
      expect.soft(Math.abs(ours[name] - theirs[name]), mix).toBeLessThanOrEqual(1);
    }
    expect(ours.alpha).toBeCloseTo(theirs.alpha, 2);
  }
});
