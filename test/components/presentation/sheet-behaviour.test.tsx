import { screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const [MEDIUM, LARGE] = [294, 588];
const BOTH = ['medium', 'large'];
const dialog = () => screen.queryByRole('dialog');

const over = (content, options, present = Q.sheet) => (
  <Q.Button
    modifiers={[
      Q.frame({ maxHeight: Infinity, alignment: 'top' }),
      present(content, {
        ...(typeof content !== 'function' && { isPresented: true }),
        onDismiss() {},
        ...options,
      }),
    ]}
  >
    Behind
  </Q.Button>
);

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return <Q.Button onPress={() => setCount(count + 1)}>{`${name} ${count}`}</Q.Button>;
}

const Done = ({ modifiers }) => (
  <Q.Button onPress={Q.useDismiss()} modifiers={modifiers}>
    Done
  </Q.Button>
);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(views, props) {
    const clock = stoppedClock();
    const { user, rerender, container } = showInHost(views, { painter, ...props });
    clock.advance(2);
    async function drag(from, to) {
      const at = (clientY) => ({ pointerName: 'TouchA', coords: { clientX: 100, clientY } });
      await user.pointer([
        { keys: '[TouchA>]', target: dialog(), ...at(from) },
        at((from + to) / 2),
        at(to),
      ]);
      clock.advance(1);
      await user.pointer({ keys: '[/TouchA]' });
      clock.advance(2);
    }
    const update = (next) => {
      rerender(next);
      clock.advance(2);
    };
    return { user, clock, container, drag, update };
  }

  test.each(['sheet', 'fullScreenCover', 'popover'])('%s is built from an item', async (name) => {
    const showing = (item) => over((each) => <Counter name={each.name} />, { item }, Q[name]);
    const { user, update } = show(showing(null), { width: 800 });
    expect(dialog()).toBeNull();
    update(showing({ id: 0, name: 'A' }));
    await user.click(button('A 0'));
    update(showing({ id: 0, name: 'Renamed' }));
    expect(dialog()).toHaveTextContent('Renamed 1');
    update(showing({ id: 1, name: 'B' }));
    expect(dialog()).toHaveTextContent('B 0');
    expect(dialog()).toHaveFocus();
    update(showing(undefined));
    expect(dialog()).toBeNull();
  });

  test.each(['sheet', 'fullScreenCover', 'popover'])(
    'under interactiveDismissDisabled, only useDismiss closes a %s',
    async (name) => {
      const onDismiss = vi.fn();
      const form = (isDisabled) =>
        over(
          <Done modifiers={[Q.interactiveDismissDisabled(isDisabled)]} />,
          { onDismiss },
          Q[name],
        );
      const { user, drag, update } = show(form(true), { width: 800 });
      const resting = frameOf(dialog());
      await user.keyboard('{Escape}');
      await user.pointer({
        keys: '[MouseLeft]',
        target: dialog(),
        coords: { clientX: 2, clientY: 590 },
      });
      await drag(100, 590);
      expect([onDismiss.mock.calls.length, frameOf(dialog())]).toEqual([0, resting]);
      button('Done').focus();
      await user.keyboard('{Enter}');
      update(form(false));
      await user.keyboard('{Escape}');
      expect(onDismiss).toHaveBeenCalledTimes(2);
    },
  );

  test('a sheet that cannot be dismissed goes back to its lowest detent', async () => {
    const onDismiss = vi.fn();
    const content = <Done modifiers={[Q.interactiveDismissDisabled()]} />;
    const { drag } = show(over(content, { detents: ['large', 'medium'], onDismiss }));
    await drag(60, 595);
    expect([onDismiss.mock.calls.length, frameOf(dialog()).height]).toEqual([0, MEDIUM]);
  });

  test('the app reads and sets the detent', async () => {
    const onDetentChange = vi.fn();
    const at = (detent) =>
      over('Text', { detents: [{ height: 100 }, ...BOTH], detent, onDetentChange });
    const { user, drag, update } = show(at('medium'));
    await drag(330, 40);
    await user.click(button('Resize sheet'));
    await drag(330, 345);
    expect(onDetentChange.mock.calls).toEqual([['large'], ['large']]);
    expect(frameOf(dialog()).height).toBe(MEDIUM);
    update(at({ height: 100 }));
    expect(frameOf(dialog()).height).toBe(100);
  });

  test('at a compact height, medium is no detent of its own', () => {
    const { update } = show(over('Text', { detents: BOTH }), { width: 844, height: 390 });
    expect(frameOf(dialog()).height).toBe(342);
    expect(screen.queryByRole('button', { name: 'Resize sheet' })).toBeNull();
    update(over('Text', { detents: [{ fraction: 0.5 }] }));
    expect(frameOf(dialog()).height).toBe(171);
  });

  test('the views behind stay in use up to a detent', async () => {
    const content = (
      <Done modifiers={[Q.presentationBackgroundInteraction({ upThrough: 'medium' })]} />
    );
    const { user, clock, container } = show(over(content, { detents: BOTH }));
    const state = () => [
      dialog().getAttribute('aria-modal'),
      screen.queryByRole('button', { name: 'Behind' }) !== null,
      container.querySelectorAll('.quoin-focus-guard').length,
    ];
    expect(state()).toEqual([null, true, 0]);
    await user.click(button('Behind'));
    expect(button('Behind')).toHaveFocus();
    await user.click(button('Resize sheet'));
    clock.advance(2);
    expect(state()).toEqual(['true', false, 2]);
    await user.click(button('Resize sheet'));
    clock.advance(2);
    expect(state()).toEqual([null, true, 0]);
  });

  test('a finger on a list at its top moves the sheet, as far as that can go', async () => {
    const onDismiss = vi.fn();
    const list = (
      <Q.List>
        <Q.ForEach data={range(0, 99)}>{(row) => <Q.Text>{row}</Q.Text>}</Q.ForEach>
      </Q.List>
    );
    const { drag } = show(over(list, { detents: BOTH, onDismiss }));
    await drag(500, 200);
    expect(frameOf(dialog()).height).toBe(LARGE);
    await drag(100, 400);
    expect(frameOf(dialog()).height).toBe(MEDIUM);
    await drag(380, 590);
    expect(onDismiss).toHaveBeenCalledOnce();
  });
});

test('a detent that the sheet does not have is warned of', () => {
  showInHost(over('Text', { detents: ['medium'], detent: 'large' }));
  expect(takeMessages()).toEqual([expect.stringMatching(/sheet.*large.*none of the detents/s)]);
});

test.each([
  [over(() => 'Text', { isPresented: true }), /sheet.*isPresented.*item/s],
  [over('Text', { item: 1 }), /sheet.*item.*isPresented/s],
  [over(<Done modifiers={[Q.presentationBackgroundInteraction(true)]} />), /true.*enabled/s],
])('bad input is refused (%#)', (view, message) => {
  expect(refusalOf(view)).toMatch(message);
});
