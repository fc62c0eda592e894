import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import * as Q from 'quoin';
import * as stories from '../../stories/design-system/design-system.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';
import { devTools, isChromium } from './support/engine.ts';
import { clickAt, mount, nextFrame, pixelsOf, touch } from './support/page.ts';

await Q.ready();

const find = (role, name) => page.getByRole(role, { name, exact: true }).element();

async function emulate(features) {
  const set = (list) =>
    devTools('Emulation.setEmulatedMedia', {
      features: list.map(([name, value]) => ({ name, value })),
    });
  await set(Object.entries(features));
  onTestFinished(() => set([]));
  await nextFrame();
  await nextFrame();
}

/** Gives the colour on the screen at a share of an element's width and height. */
async function colorsIn(container) {
  const pixels = await pixelsOf(container);
  const origin = container.getBoundingClientRect();
  return (element, across = 0.5, down = 0.5) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return pixels.at(
      Math.floor(x - origin.x + width * across),
      Math.floor(y - origin.y + height * down),
    );
  };
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const show = (views, props) =>
    mount(
      <Q.Host painter={painter} width={360} {...props}>
        {views}
      </Q.Host>,
    );

  test('the design system works by keyboard alone, and axe finds nothing with its message shown', async () => {
    const Story = storyOf(stories, 'Pottery', { painter });
    const { container } = mount(<Story />);
    await Q.ready();
    find('radio', 'Celadon').focus();
    await userEvent.keyboard('{ArrowRight}{Tab}{Tab}{ArrowRight}{Tab}{Enter}{Tab}{Enter}');
    await expect.element(page.getByRole('alert')).toHaveTextContent('Say who you are.');
    await expect.poll(() => container.getAnimations({ subtree: true })).toEqual([]);
    const { violations } = await axe.run(container, {
      rules: { 'color-contrast': { enabled: isChromium } },
    });
    expect(violations.map(({ id }) => id)).toEqual([]);
    await userEvent.keyboard('{Shift>}{Tab}{Tab}{Tab}{/Shift}Ann');
    await expect.element(page.getByRole('status')).toHaveTextContent('Ann gave Tenmoku 4 stars.');
  });

  test('a click picks a star, and the arrows go on from there', async () => {
    const Story = storyOf(stories, 'Pottery', { painter });
    mount(<Story />);
    await Q.ready();
    const slider = find('slider', 'Rating');
    const { x, y } = slider.getBoundingClientRect();
    await clickAt(x + 16, y + 16);
    await expect.element(slider).toHaveAttribute('aria-valuetext', '1 of 5 stars');
    await userEvent.keyboard('{ArrowRight}');
    await expect.element(slider).toHaveAttribute('aria-valuetext', '2 of 5 stars');
  });

  test('the focus is visible after a key and not after a click, also from inside a style', async () => {
    const log = [];
    const Style = ({ label }) => (
      <Q.Group modifiers={[Q.onFocusVisibleChange((is) => log.push(`inside ${is}`))]}>
        {label}
      </Q.Group>
    );
    show(
      <Q.VStack modifiers={[Q.tint('#f00')]}>
        <Q.Text
          modifiers={[
            Q.accessibilityAddTraits('isButton'),
            Q.onFocusVisibleChange((is) => log.push(`around ${is}`)),
          ]}
        >
          One
        </Q.Text>
        <Q.Button modifiers={[Q.buttonStyle(Style), Q.focusEffectDisabled()]}>Two</Q.Button>
      </Q.VStack>,
    );
    await page.getByRole('button', { name: 'One' }).click();
    await userEvent.tab();
    await expect.poll(() => log).toEqual(['inside true']);
    expect(getComputedStyle(find('button', 'Two')).outlineStyle).toBe('none');
    await userEvent.tab({ shift: true });
    await expect.poll(() => log).toEqual(['inside true', 'inside false', 'around true']);
    expect(getComputedStyle(find('button', 'One')).outlineColor).toBe('rgb(255, 0, 0)');
    await commands.mouse('move', 0, 0);
  });

  test('selected text has the tint', async () => {
    const { container } = show(
      <Q.Text modifiers={[Q.font({ size: 40 }), Q.tint('#f00')]}>a{'\u00a0'.repeat(9)}a</Q.Text>,
    );
    const text = container.querySelector('.quoin-text');
    getSelection().selectAllChildren(text);
    const [red, green, blue] = (await colorsIn(container))(text);
    expect([red - green > 40, green]).toEqual([true, blue]);
  });

  test('in a scroll view, a finger scrolls without a hold, and drags after one', async () => {
    const [onHold, onChanged] = [vi.fn(), vi.fn()];
    const gesture = Q.sequenced(
      Q.longPressGesture({ onEnded: onHold }),
      Q.dragGesture({ onChanged }),
    );
    const { container } = show(
      <Q.ScrollView>
        <Q.Rectangle modifiers={[Q.frame({ height: 2000 }), Q.gesture(gesture)]} />
      </Q.ScrollView>,
      { height: 400 },
    );
    const scroller = container.querySelector('.quoin-scroller');
    await touch([[100, 300]], undefined, { steps: 0, lift: false });
    await expect.poll(() => onHold.mock.calls.length, { timeout: 10_000 }).toBe(1);
    for (const y of [280, 240, 200])
      await devTools('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ id: 0, x: 100, y }],
      }).then(nextFrame);
    await devTools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    expect([onChanged.mock.lastCall[0].translation, scroller.scrollTop]).toEqual([
      { x: 0, y: -100 },
      0,
    ]);
    onChanged.mockClear();
    await touch([[100, 300]], [[100, 100]]);
    await expect.poll(() => scroller.scrollTop).toBeGreaterThan(100);
    expect(onChanged).not.toHaveBeenCalled();
  });

  test.each(['light', 'dark'])(
    'a forced %s palette keeps selection, separators, a swatch and text',
    async (scheme) => {
      const { container } = show(
        <Q.List
          modifiers={[
            Q.listSelection({ value: 'a', onChange() {} }),
            Q.systemColors({ secondaryGroupedBackground: '#fed' }),
          ]}
        >
          <Q.Text modifiers={[Q.id('a')]}>A</Q.Text>
          <Q.ColorPicker label="Colour" value="#12ab34" modifiers={[Q.id('b')]} />
          <Q.Text
            modifiers={[
              Q.id('c'),
              Q.foregroundStyle('#888'),
              Q.testID('words'),
              Q.background('#888'),
            ]}
          >
            {'\u00a0'.repeat(9)}█
          </Q.Text>
        </Q.List>,
        { height: 300 },
      );
      await emulate({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });
      await Q.ready();
      const [canvas, ink] =
        scheme === 'dark'
          ? [
              [0, 0, 0],
              [255, 255, 255],
            ]
          : [
              [255, 255, 255],
              [0, 0, 0],
            ];
      const colorAt = await colorsIn(container);
      const [selected, other] = container.querySelectorAll('[role=row]');
      const words = container.querySelector('[data-testid=words]');
      expect(colorAt(other, 0.5, 0.1)).toEqual(canvas);
      expect(colorAt(selected)).not.toEqual(canvas);
      expect(colorAt(other, 0.5, 0.995)).toEqual(ink);
      expect(colorAt(container.querySelector('input[type=color]'))).toEqual([0x12, 0xab, 0x34]);
      expect([colorAt(words, 0.2), colorAt(words, 0.9)]).toEqual([canvas, ink]);
    },
  );

  test('in a forced palette, the plate behind a label matches the tint around it', async () => {
    const { container } = show(
      <Q.Button modifiers={[Q.buttonStyle('borderedProminent')]}>{'\u00a0'.repeat(9)}</Q.Button>,
    );
    await emulate({ 'forced-colors': 'active' });
    await Q.ready();
    const colorAt = await colorsIn(container);
    const button = container.querySelector('button');
    expect(colorAt(button, 0.5, 0.5)).toEqual(colorAt(button, 0.5, 0.08));
  });
});

test('the user’s settings reach the environment as they change', async () => {
  const Shown = () => (
    <Q.Text>
      {[
        Q.useEnvironment('accessibilityReduceTransparency'),
        Q.useEnvironment('forcedColors'),
        Q.useEnvironment('colorSchemeContrast'),
      ].join()}
    </Q.Text>
  );
  const { container } = mount(
    <Q.Host>
      <Shown />
    </Q.Host>,
  );
  expect(container.textContent).toBe('false,false,standard');
  await emulate({ 'prefers-reduced-transparency': 'reduce', 'forced-colors': 'active' });
  await expect.poll(() => container.textContent).toBe('true,true,increased');
});
