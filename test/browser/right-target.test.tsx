import { useState } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import {
  Button,
  Circle,
  clipped,
  Color,
  dragGesture,
  frame,
  gesture,
  Host,
  HStack,
  Link,
  List,
  offset,
  onScrollGeometryChange,
  onTapGesture,
  overlay,
  ready,
  scaledToFrame,
  ScrollView,
  shadow,
  Spacer,
  testID,
  Text,
  VStack,
  ZStack,
} from 'quoin';
import { Draft } from '../support/draft.tsx';
import { PAINTERS, range } from '../support/views.tsx';
import { devTools, needsProtocol } from './support/engine.ts';
import { byRole, click, find, hasFocus, middleOf, pause, scrollerIn } from './support/find.ts';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

await ready();

describe.each(PAINTERS)('%s', (painter) => {
  function show(build, { style = {}, after = null, ...host } = {}) {
    const pressed = [];
    const button = (name, modifiers?) => (
      <Button key={name} onPress={() => pressed.push(name)} modifiers={modifiers}>
        {name}
      </Button>
    );
    const { container } = mount(
      <div style={{ width: 400, ...style }}>
        <Host painter={painter} {...host}>
          {build(button, pressed)}
        </Host>
        {after}
      </div>,
    );
    return { pressed, container };
  }
  const rows = (button) => range(0, 80).map((index) => button(`Row ${index}`));

  test('a click straight after a scroll presses the row that is now there', async () => {
    const { pressed } = show((button) => <ScrollView>{rows(button)}</ScrollView>, { height: 300 });
    const names = ['Row 60', 'Row 17', 'Row 79', 'Row 0', 'Row 41'];
    for (const name of names) await userEvent.click(byRole('button', name));
    expect(pressed).toEqual(names);
  });

  test('so does one that comes before the scroll event, under a reader of the offset', async () => {
    function Watched({ children }) {
      const [, setOffset] = useState(0);
      const watch = onScrollGeometryChange(({ contentOffset }) => contentOffset.y, setOffset);
      return <ScrollView modifiers={[watch]}>{children}</ScrollView>;
    }
    const { pressed, container } = show((button) => <Watched>{rows(button)}</Watched>, {
      height: 300,
    });
    const row = find('button', 'Row 50');
    scrollerIn(container).scrollTop = row.offsetTop - 100;
    const [clientX, clientY] = middleOf(row);
    for (const type of ['pointerdown', 'pointerup', 'click']) {
      row.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX, clientY, detail: 1 }));
    }
    expect(pressed).toEqual(['Row 50']);
  });

  test('a button that the wheel takes from under a held mouse is not pressed', async () => {
    const { pressed, container } = show((button) => <ScrollView>{rows(button)}</ScrollView>, {
      height: 300,
    });
    await commands.mouse('move', ...middleOf(find('button', 'Row 3')));
    await commands.mouse('down');
    await commands.mouse('wheel', 0, 200);
    await expect.poll(() => scrollerIn(container).scrollTop).toBe(200);
    await commands.mouse('up');
    await pause(200);
    expect(pressed).toEqual([]);
  });

  test('a finger that stops a fling presses nothing', async () => {
    const wide = [frame({ width: 300, height: 200 })];
    const { pressed, container } = show(
      (button) => (
        <ScrollView>
          {range(0, 80).map((index) => (
            <Color key={index} color="teal" modifiers={[wide, overlay(button(`Row ${index}`))]} />
          ))}
        </ScrollView>
      ),
      { height: 500 },
    );
    // A browser sends the touch that stops a fling, and withholds its click.
    const withhold = (event) => event.preventDefault();
    container.addEventListener('touchend', withhold);
    needsProtocol('Input.dispatchTouchEvent');
    let isFlying = true;
    const fly = () => {
      scrollerIn(container).scrollTop ^= 2;
      if (isFlying) requestAnimationFrame(fly);
    };
    fly();
    await touch([middleOf(find('button', 'Row 1'))], undefined, { steps: 0, lift: false });
    isFlying = false;
    await devTools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await pause(300);
    expect(pressed).toEqual([]);
    container.removeEventListener('touchend', withhold);
    await touch([middleOf(find('button', 'Row 1'))], undefined, { steps: 0 });
    await expect.poll(() => pressed).toEqual(['Row 1']);
  });

  test.each([
    { transform: 'rotate(12deg)' },
    { transform: 'rotate(180deg)' },
    { transform: 'scaleX(-1) skewY(10deg)' },
    { transform: 'perspective(300px) rotateY(40deg) rotateX(20deg)' },
    { rotate: '90deg', scale: '0.6' },
    { zoom: 1.5 },
  ])('clicks land under %o', async (style) => {
    const names = ['Keep', 'Move', 'Delete', 'Side'];
    const { pressed } = show(
      (button) => (
        <HStack>
          <VStack>{names.slice(0, 3).map((name) => button(name))}</VStack>
          <Spacer />
          {button('Side')}
        </HStack>
      ),
      { style: { margin: '200px 100px', ...style } },
    );
    for (const name of names) await click(find('button', name));
    expect(pressed).toEqual(names);
  });

  test('a drag in a turned Host is measured in the Host', async () => {
    let last;
    const drag = dragGesture({ onChanged: ({ translation }) => (last = translation) });
    const { container } = show(() => <Color color="teal" modifiers={[gesture(drag)]} />, {
      height: 400,
      style: { rotate: '90deg' },
    });
    const [x, y] = middleOf(container.firstChild);
    await touch([[x, y]], [[x, y + 80]]);
    expect([last.x, last.y].map((length) => Math.round(length) + 0)).toEqual([80, 0]);
  });

  describe('a Link', () => {
    function showLink(build) {
      onTestFinished(() => history.replaceState(null, '', location.href.split('#')[0]));
      return show(() => build(<Link destination="#terms">Terms</Link>), { height: 300 });
    }

    test('under something painted is not followed', async () => {
      showLink((link) => (
        <ZStack>
          {link}
          <Color color="teal" />
        </ZStack>
      ));
      await click(find('link', 'Terms'));
      await nextFrame();
      expect(location.hash).toBe('');
    });

    test('under an empty frame is', async () => {
      showLink((link) => (
        <ZStack>
          {link}
          <Spacer modifiers={[frame({ width: 300, height: 200 }), testID('empty')]} />
        </ZStack>
      ));
      await click(find('link', 'Terms'));
      await expect.poll(() => location.hash).toBe('#terms');
    });

    test('is followed from anywhere in its row', async () => {
      showLink((link) => <List>{link}</List>);
      await clickAt(300, middleOf(find('link', 'Terms'))[1]);
      await expect.poll(() => location.hash).toBe('#terms');
    });
  });

  test.each([
    ['an effect', () => clipped()],
    ['a test id', () => testID('empty')],
  ])('a field under an empty frame with %s takes a click', async (_, wrapper) => {
    const corner = frame({ width: 400, height: 200, alignment: 'topLeading' });
    show(() => (
      <ZStack>
        <Draft />
        <Text modifiers={[corner, wrapper()]}>Badge</Text>
      </ZStack>
    ));
    await click(find('textbox', 'Draft'));
    await hasFocus('textbox', 'Draft');
  });

  test.each([
    ['a shadow', () => shadow({ radius: 30 })],
    ['a scaled frame', () => scaledToFrame({ width: 280, height: 80 })],
  ])('%s takes no click from the page beside the Host', async (_, effect) => {
    let clicks = 0;
    show(() => <Text modifiers={[effect()]}>Hi</Text>, {
      after: (
        <button style={{ width: 400 }} onClick={() => clicks++}>
          Outside
        </button>
      ),
    });
    await click(find('button', 'Outside'));
    expect(clicks).toBe(1);
  });

  test('a shape that is moved out of the Host still takes taps', async () => {
    const { pressed } = show((_, log) => (
      <Circle
        modifiers={[
          frame({ width: 40, height: 40 }),
          onTapGesture(() => log.push('tap')),
          offset({ y: 100 }),
        ]}
      />
    ));
    await clickAt(200, 120);
    expect(pressed).toEqual(['tap']);
  });
});
