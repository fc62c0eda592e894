import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import { Color, DOMView, frame, Host, Text, TextEditor, TextField, VStack } from 'quoin';
import { devTools, ENGINE } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

function Name({ View = TextField, initial = '', delay, ...props }) {
  const [value, setValue] = useState(initial);
  const onChange = delay ? (text) => setTimeout(setValue, delay, text) : setValue;
  return <View label="Name" value={value} onChange={onChange} {...props} />;
}

const field = () => document.querySelector('input, textarea');
const state = () => [field().value, field().selectionStart, document.activeElement === field()];
const LONG = 'Hello there, this is a text that takes up three lines';

async function typeAt(offset, keys) {
  field().focus();
  field().setSelectionRange(offset, offset);
  await userEvent.keyboard(keys);
}

/** The box around all that is not white, as [left, top, right, bottom]. */
async function inkOf(element) {
  const { width, height, at } = await pixelsOf(element);
  const points = Array.from({ length: width * height }, (_, i) => [
    i % width,
    Math.floor(i / width),
  ]);
  const inked = points.filter(([x, y]) => at(x, y).reduce((a, b) => a + b) < 3 * 200);
  const [xs, ys] = [0, 1].map((axis) => inked.map((point) => point[axis]));
  expect(inked.length).toBeGreaterThan(0);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

describe.each(['dom', 'canvas'])('with the %s painter', (painter) => {
  const page = (children) => (
    <Host painter={painter} width={200} height={100}>
      {children}
    </Host>
  );
  function show(children) {
    const { container, rerender } = mount(page(children));
    const host = container.firstChild;
    const { x, y } = host.getBoundingClientRect();
    return {
      host,
      update: (next) => rerender(page(next)),
      click: (dx, dy) => clickAt(x + dx, y + dy),
    };
  }

  test.each([0, 40])(
    'typing keeps the caret and can be undone, answered after %i ms',
    async (delay) => {
      show(<Name initial="ad" delay={delay} />);
      await typeAt(1, 'bc');
      await new Promise((resolve) => setTimeout(resolve, 2 * delay));
      expect(state()).toEqual(['abcd', 3, true]);
      // The keys for it belong to the browser around WebKit.
      if (ENGINE === 'webkit') document.execCommand('undo');
      else await userEvent.keyboard('{Control>}zz{/Control}');
      expect(state()).toEqual(['ad', 1, true]);
    },
  );

  test('Tab or Enter during a composition keeps the focus and submits nothing', async () => {
    const onSubmit = vi.fn();
    show(<Name onSubmit={onSubmit} trailing={<Q.Button>Next</Q.Button>} />);
    field().focus();
    await devTools('Input.imeSetComposition', {
      text: 'にほん',
      selectionStart: 3,
      selectionEnd: 3,
    });
    await userEvent.keyboard('{Tab}{Enter}');
    await devTools('Input.insertText', { text: '日本' });
    expect(state()).toEqual(['日本', 2, true]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.each(['body', 'caption', 'largeTitle', { size: 15 }])(
    'typed text, the placeholder and a Text coincide in the font %j',
    async (style) => {
      const modifiers = [
        Q.font(style),
        Q.foregroundStyle('secondary'),
        frame({ width: 180, height: 75, alignment: 'leading' }),
      ];
      const { host, update } = show(<Text modifiers={modifiers}>Hello</Text>);
      // WebKit smooths a canvas’s letters otherwise than an element’s.
      const precision = ENGINE === 'webkit' && painter === 'canvas' ? -0.4 : 0;
      const expected = (await inkOf(host)).map((edge) => expect.closeTo(edge, precision));
      update(<TextField value="Hello" modifiers={modifiers} />);
      expect(await inkOf(host)).toEqual(expected);
      update(<TextField value="" label="Hello" modifiers={modifiers} />);
      expect(await inkOf(host)).toEqual(expected);
    },
  );

  test('an editor sets its lines as a Text does, and has nothing to scroll', async () => {
    const modifiers = [
      Q.fixedSize({ vertical: true }),
      frame({ width: 180, alignment: 'leading' }),
    ];
    const { host, update } = show(<Text modifiers={modifiers}>{LONG}</Text>);
    const expected = await inkOf(host);
    update(<TextEditor value={LONG} modifiers={modifiers} />);
    expect(await inkOf(host)).toEqual(expected);
    expect(field().scrollHeight).toBe(field().clientHeight);
  });

  test('insets take clicks', async () => {
    const { click } = show(<Name View={TextEditor} insets={30} />);
    await click(5, 5);
    expect(state()).toEqual(['', 0, true]);
  });

  test('text, selection, focus and an iframe survive a change of modifiers', async () => {
    const onFocusChange = vi.fn();
    const views = (modifiers) => (
      <VStack modifiers={modifiers}>
        <Name onFocusChange={onFocusChange} />
        <DOMView>
          <iframe title="Map" />
        </DOMView>
      </VStack>
    );
    const { host, update } = show(views([]));
    const inner = host.querySelector('iframe').contentDocument;
    await typeAt(0, 'abc{ArrowLeft}');
    const [clip, turn] = [Q.clipped(), Q.rotationEffect(5)];
    for (const modifiers of [[clip], [clip, turn], [turn, clip], [Q.blur(1)], []]) {
      update(views(modifiers));
      expect(state()).toEqual(['abc', 2, true]);
      if ('moveBefore' in host) expect(host.querySelector('iframe').contentDocument).toBe(inner);
    }
    expect(onFocusChange.mock.calls).toEqual([[true]]);
  });

  const red = <div style={{ height: '100%', background: '#f00' }} />;

  test('a DOMView follows frame, clip, opacity and transform', async () => {
    const modifiers = [
      frame({ width: 60, height: 60 }),
      Q.clipShape(<Q.Circle />),
      Q.opacity(0.2),
      Q.scaleEffect(1.5),
    ];
    const { at } = await pixelsOf(show(<DOMView modifiers={modifiers}>{red}</DOMView>).host);
    expect([at(60, 50), at(60, 10)]).toEqual([
      [255, 204, 204],
      [255, 255, 255],
    ]);
  });

  test('what is painted later covers a field and blocks its input', async () => {
    const cover = <Q.Capsule modifiers={[Q.fill('#00f'), frame({ width: 100, height: 100 })]} />;
    const { host, click } = show(
      <Q.ZStack alignment="leading">
        <Color color="#0f0" />
        <Q.ScrollView>
          <Name initial="WWWW" insets={{ vertical: 39 }} modifiers={[Q.font({ size: 40 })]} />
        </Q.ScrollView>
        {cover}
      </Q.ZStack>,
    );
    const { at } = await pixelsOf(host);
    const row = Array.from({ length: 80 }, (_, x) => at(10 + x, 60));
    expect(row).toEqual(Array(80).fill([0, 0, 255]));
    expect(at(150, 5)).toEqual([0, 255, 0]);
    await click(50, 50);
    expect(document.activeElement).not.toBe(field());
    await click(150, 50);
    expect(document.activeElement).toBe(field());
  });

  test('a DOMView has its content’s size from the first frame, and follows it', async () => {
    const { host } = show(
      <DOMView sizing="content" modifiers={[Q.testID('view')]}>
        <canvas style={{ display: 'block', width: 60, height: 30 }} id="content" />
      </DOMView>,
    );
    const view = host.querySelector('[data-testid=view]');
    await Promise.resolve();
    expect([view.offsetWidth, view.offsetHeight]).toEqual([60, 30]);
    host.querySelector('#content').style.height = '50px';
    await nextFrame();
    expect([view.offsetWidth, view.offsetHeight]).toEqual([60, 50]);
  });

  test('a controlled input in a DOMView keeps its caret', async () => {
    const Native = ({ value, onChange }) => (
      <DOMView>
        <input value={value} onChange={(event) => onChange(event.target.value)} />
      </DOMView>
    );
    show(<Name View={Native} initial="ad" />);
    await typeAt(1, 'bc');
    expect(state()).toEqual(['abcd', 3, true]);
  });
});
