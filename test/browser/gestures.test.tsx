import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import * as Q from 'quoin';
import { Box, Fill, PAINTERS } from '../support/views.tsx';
import { devTools } from './support/engine.ts';
import { clickAt, mount, nextFrame, touch } from './support/page.ts';

await Q.ready();

async function dragMouse(from, to) {
  await commands.mouse('move', ...from);
  await commands.mouse('down');
  await commands.mouse('move', ...to, { steps: 4 });
  await commands.mouse('up');
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  /** A Host of 200 by 200, on a page that can scroll. */
  function show(content) {
    onTestFinished(() => window.scrollTo(0, 0));
    return mount(
      <div style={{ height: 3000 }}>
        <Q.Host painter={painter} width={200} height={200}>
          {content}
        </Q.Host>
      </div>,
    );
  }

  test('a mouse drag goes on outside the Host, selects no text and presses no button', async () => {
    const [onEnded, onPress] = [vi.fn(), vi.fn()];
    show(
      <Q.VStack spacing={0} modifiers={[Q.gesture(Q.dragGesture({ onEnded }))]}>
        <Q.Text modifiers={[Q.frame({ height: 100 })]}>Some words to select</Q.Text>
        <Q.Button onPress={onPress}>
          <Fill />
        </Q.Button>
      </Q.VStack>,
    );
    await dragMouse([50, 50], [300, 250]);
    await dragMouse([50, 150], [100, 150]);
    expect(onEnded.mock.calls.map(([value]) => value.translation)).toEqual([
      { x: 250, y: 200 },
      { x: 50, y: 0 },
    ]);
    expect([String(getSelection()), onPress.mock.calls.length]).toEqual(['', 0]);
    await clickAt(50, 150);
    await touch([[50, 150]], undefined, { steps: 0 });
    await expect.poll(() => onPress.mock.calls.length).toBe(2);
  });

  test.each([
    ['with no axis wins', undefined, [100, 50], { dragged: true, scrolled: false }],
    ['on its axis wins', 'horizontal', [190, 160], { dragged: true, scrolled: false }],
    ['off its axis lets it scroll', 'horizontal', [110, 50], { dragged: false, scrolled: true }],
  ])('in a ScrollView, a drag %s', async (_, axis, to, expected) => {
    const seen = { dragged: false, scrolled: false };
    const onEnded = ({ isCancelled }) => (seen.dragged = !isCancelled || 'cancelled');
    show(
      <Q.ScrollView modifiers={[Q.onScrollPhaseChange(() => (seen.scrolled = true))]}>
        <Box w={200} h={900} modifiers={[Q.gesture(Q.dragGesture({ axis, onEnded }))]} />
      </Q.ScrollView>,
    );
    await touch([[100, 180]], [to]);
    await expect.poll(() => seen).toEqual(expected);
  });

  test('a ScrollView comes before a drag around it', async () => {
    const [onChanged, onScroll] = [vi.fn(), vi.fn()];
    const modifiers = [Q.onScrollPhaseChange(onScroll), Q.gesture(Q.dragGesture({ onChanged }))];
    show(
      <Q.ScrollView modifiers={modifiers}>
        <Box w={200} h={900} />
      </Q.ScrollView>,
    );
    await touch([[100, 180]], [[100, 50]]);
    await expect.poll(() => onScroll).toHaveBeenCalled();
    expect(onChanged).not.toHaveBeenCalled();
  });

  test('the page scrolls from the corner of a draggable circle’s frame, not from the circle', async () => {
    show(<Q.Circle modifiers={[Q.gesture(Q.dragGesture())]} />);
    await touch([[100, 180]], [[100, 50]]);
    expect(window.scrollY).toBe(0);
    await touch([[5, 195]], [[5, 50]], { lift: false });
    await expect.poll(() => window.scrollY).toBeGreaterThan(0);
    // A lift would fling the page on into the next test.
    await devTools('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  });

  test('a finger keeps its drag when the element under it is replaced', async () => {
    const onEnded = vi.fn();
    function Swap() {
      const [isMoving, setIsMoving] = useState(false);
      const drag = Q.dragGesture({ onChanged: () => setIsMoving(true), onEnded });
      return (
        <Q.ZStack modifiers={[Q.gesture(drag)]}>
          <Fill key={String(isMoving)} id="face" />
        </Q.ZStack>
      );
    }
    show(<Swap />);
    await touch([[100, 180]], [[100, 20]]);
    await expect
      .poll(() => onEnded.mock.lastCall?.[0])
      .toMatchObject({ translation: { x: 0, y: -160 }, isCancelled: false });
  });

  test('a double click, a resting finger, hover and a pen', async () => {
    const log = [];
    const modifiers = [
      Q.onTapGesture(() => log.push('double'), { count: 2 }),
      Q.onLongPressGesture(() => log.push('long')),
      Q.gesture(Q.dragGesture({ onEnded: () => log.push('drag') })),
      Q.onHover((isOver) => log.push(isOver)),
    ];
    await commands.mouse('move', 300, 300);
    show(<Q.Circle modifiers={modifiers} />);
    await commands.mouse('dblclick', 100, 100);
    await commands.mouse('move', 5, 5);
    expect(log.splice(0)).toEqual([true, 'double', false]);

    await touch([[100, 100]], undefined, { steps: 0, lift: false });
    await expect.poll(() => log, { timeout: 5000 }).toContain('long');
    await devTools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });

    const pen = { pointerType: 'pen', button: 'left', buttons: 1, y: 100 };
    for (const [type, x] of [
      ['mousePressed', 50],
      ['mouseMoved', 90],
      ['mouseReleased', 90],
    ]) {
      await devTools('Input.dispatchMouseEvent', { ...pen, type, x });
    }
    expect(log).toContain('drag');
  });

  test('the wheel scrolls what lies behind a view that takes no hits', async () => {
    const onScroll = vi.fn();
    const cover = <Fill modifiers={[Q.allowsHitTesting(false)]} />;
    show(
      <Q.ScrollView modifiers={[Q.onScrollPhaseChange(onScroll), Q.overlay(cover)]}>
        <Box w={200} h={900} />
      </Q.ScrollView>,
    );
    await nextFrame();
    await commands.mouse('move', 100, 100);
    await commands.mouse('wheel', 0, 50);
    await expect.poll(() => onScroll).toHaveBeenCalled();
  });
});
