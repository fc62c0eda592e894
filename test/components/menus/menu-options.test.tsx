import { screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';

const staying = Q.menuActionDismissBehavior('disabled');

describe.each([
  [
    'a Menu',
    (items, own) => (
      <Q.Menu label="Open" modifiers={own}>
        {items}
      </Q.Menu>
    ),
    '{Enter}',
  ],
  [
    'a context menu',
    (items, own) => <Q.Button modifiers={[Q.contextMenu(items), own]}>Open</Q.Button>,
    '{Shift>}{F10}{/Shift}',
  ],
])('%s', (_, menuOf, opening) => {
  test.each([
    ['on an item', [staying], [], []],
    ['around it all', [], [staying], [Q.menuActionDismissBehavior('enabled')]],
  ])('stays open with the behaviour %s', async (_where, ofFirst, ofMenu, ofSecond) => {
    stoppedClock();
    const onPress = vi.fn();
    const items = (
      <>
        <Q.Button onPress={onPress} modifiers={ofFirst}>
          Larger
        </Q.Button>
        <Q.Button modifiers={ofSecond}>Reset</Q.Button>
      </>
    );
    const { user } = showInHost(menuOf(items, ofMenu));
    await user.tab();
    await user.keyboard(`${opening}{Enter}{Enter}`);
    expect(onPress).toHaveBeenCalledTimes(2);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(screen.queryByRole('menu')).toBeNull();
  });
});

test('menuIndicator adds a Menu’s chevron, and takes a Picker’s away', () => {
  const both = (visibility) => (
    <Q.VStack modifiers={[Q.menuIndicator(visibility)]}>
      <Q.Menu label="Sort" />
      <Q.Picker label="Size" options={['S']} value="S" />
    </Q.VStack>
  );
  const { rerender } = showInHost(both('automatic'));
  const widths = () =>
    [button('Sort'), screen.getByRole('combobox')].map((each) => frameOf(each).width);
  const usual = widths();
  const changesWith = (visibility) => {
    rerender(both(visibility));
    return widths().map((width, index) => Math.sign(width - usual[index]));
  };
  expect([changesWith('visible'), changesWith('hidden')]).toEqual([
    [1, 0],
    [0, -1],
  ]);
});

test.each([Q.menuIndicator(false), Q.menuActionDismissBehavior(false)])(
  'a flag is refused: %#',
  (modifier) => {
    expect(refusalOf(<Q.Menu label="A" modifiers={[modifier]} />)).toMatch(/is false.*automatic/);
  },
);
