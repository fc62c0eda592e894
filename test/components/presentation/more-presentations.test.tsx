import {
  Button,
  HStack,
  Menu,
  Picker,
  Text,
  Toggle,
  buttonStyle,
  confirmationDialog,
  contextMenu,
  fullScreenCover,
  menuStyle,
  padding,
  pickerStyle,
  popover,
  presentationCompactAdaptation,
  presentationDragIndicator,
  testID,
  useDismiss,
} from 'quoin';
import { act, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { frameOf, layout } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { Opener } from '../../support/opener.tsx';
import { PAINTERS, brief } from '../../support/views.tsx';
const Done = ({ modifiers }) => (
  <Button onPress={useDismiss()} modifiers={[padding(), modifiers]}>
    Done
  </Button>
);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  async function open(view, props = {}) {
    const clock = stoppedClock();
    const { user } = showInHost(view, { painter, ...props });
    await user.click(button('Open'));
    clock.advance(2);
    return { user, clock };
  }

  test('a confirmation dialog adds Cancel, and an action closes it', async () => {
    const onPress = vi.fn();
    const actions = (
      <Button role="destructive" onPress={onPress}>
        Discard
      </Button>
    );
    const { user, clock } = await open(
      <Opener present={confirmationDialog} content="Sure?" actions={actions} />,
    );
    expect(button('Cancel')).toBeInTheDocument();
    await user.click(button('Discard'));
    clock.advance(2);
    expect(onPress).toHaveBeenCalledOnce();
    expect(button('Open')).toHaveFocus();
  });

  test('a cover takes all of the Host, and useDismiss closes it', async () => {
    const { user, clock } = await open(
      <Opener present={fullScreenCover} content={<Done />} label="Photo" />,
    );
    expect(brief(frameOf(screen.getByRole('dialog', { name: 'Photo' })))).toEqual([0, 0, 360, 600]);
    await user.click(button('Done'));
    clock.advance(2);
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test.each([
    [800, undefined, false],
    [360, undefined, true],
    [360, 'popover', false],
    [360, 'none', false],
    [360, 'fullScreenCover', true],
  ])(
    'at a width of %d and with %s, whether a popover is as wide as the Host is %s',
    async (width, adaptation, isWide) => {
      const content = (
        <Done modifiers={[adaptation && presentationCompactAdaptation(adaptation)]} />
      );
      const { user, clock } = await open(<Opener present={popover} content={content} />, { width });
      expect(frameOf(screen.getByRole('dialog')).width > 300).toBe(isWide);
      await user.keyboard('{Escape}');
      clock.advance(2);
      expect(button('Open')).toHaveFocus();
    },
  );

  test.each([
    [360, 'fullScreenCover', { x: 0, y: 0, width: 360, height: 600 }],
    [360, 'none', { width: 360, height: 300 }],
    [360, 'popover', { height: expect.closeTo(53, -1) }],
    [800, 'fullScreenCover', { width: 540 }],
  ])('a sheet at a width of %d adapts to %s', async (width, adaptation, frame) => {
    const content = <Done modifiers={[presentationCompactAdaptation(adaptation)]} />;
    const { user, clock } = await open(<Opener content={content} detents={[{ height: 300 }]} />, {
      width,
    });
    expect(frameOf(screen.getByRole('dialog'))).toMatchObject(frame);
    await user.click(button('Done'));
    clock.advance(2);
    expect(button('Open')).toHaveFocus();
  });

  test('a cover with no label is not read as a sheet', async () => {
    await open(<Opener present={fullScreenCover} content={<Done />} />);
    expect(screen.getByRole('dialog')).toHaveAccessibleName('Full screen');
  });

  test('a Picker in the menu style is a submenu of a Menu', async () => {
    const log = [];
    const picker = { label: 'Sort', options: ['Date', 'Name'], modifiers: [pickerStyle('menu')] };
    const { user, clock } = await open(
      <Menu label="Open">
        <Bound control={Picker} initial="Date" log={log} {...picker} />
      </Menu>,
    );
    expect(screen.queryByRole('menuitemradio')).toBeNull();
    await user.click(screen.getByRole('menuitem', { name: 'Sort' }));
    expect(screen.getByRole('menuitemradio', { name: 'Date' })).toBeChecked();
    await user.keyboard('{ArrowDown}{Enter}');
    clock.advance(2);
    expect(log).toEqual(['Name']);
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test('Toggles and Pickers in a Menu are items with check marks', async () => {
    const log = [];
    const { user, clock } = await open(
      <Menu label="Open">
        <Bound control={Toggle} initial log={log} label="Hidden" />
        <Bound control={Picker} initial="Date" log={log} label="Sort" options={['Date', 'Name']} />
      </Menu>,
    );
    expect(screen.getByRole('menuitemcheckbox', { name: 'Hidden' })).toBeChecked();
    expect(screen.getByRole('menuitemradio', { name: 'Date' })).toBeChecked();
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    clock.advance(2);
    expect(log).toEqual(['Name']);
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test('a context menu opens by the menu key, a right click and a long press, and none presses the view', async () => {
    const clock = stoppedClock();
    const [onPress, onCopy] = [vi.fn(), vi.fn()];
    const menu = contextMenu(<Button onPress={onCopy}>Copy</Button>);
    const { user } = showInHost(
      <Button onPress={onPress} modifiers={[menu]}>
        Photo
      </Button>,
      { painter },
    );
    const target = button('Photo');
    const ways = [
      async () => {
        act(() => target.focus());
        await user.keyboard('{Shift>}{F10}{/Shift}');
      },
      () => user.pointer({ keys: '[MouseRight]', target }),
      async () => {
        await user.pointer({ keys: '[TouchA>]', target });
        clock.advance(0.6);
        await user.pointer({ keys: '[/TouchA]', target });
      },
    ];
    for (const ask of ways) {
      await ask();
      clock.advance(2);
      await user.click(screen.getByRole('menuitem', { name: 'Copy' }));
      clock.advance(2);
    }
    expect([onCopy.mock.calls.length, onPress.mock.calls.length]).toEqual([3, 0]);
  });
});

test('menuStyle styles Menus and no other buttons', () => {
  const { frame } = layout(
    <HStack modifiers={[buttonStyle('bordered'), menuStyle('borderlessButton')]}>
      <Menu label="Edit" modifiers={[testID('menu')]} />
      <Button modifiers={[testID('button')]}>Edit</Button>
    </HStack>,
  );
  expect(frame('button').width - frame('menu').width).toBeCloseTo(24);
});

test.each([
  [popover(<Text />, { isPresented: 1, onDismiss() {} }), /popover\(\): isPresented is 1/],
  [contextMenu('Copy'), /the menu is "Copy"\. Pass Buttons/],
  [presentationCompactAdaptation('alert'), /the adaptation is "alert"/],
  [presentationDragIndicator(true), /the visibility is true/],
])('bad input is refused (%#)', (modifier, message) =>
  expect(refusalOf(<Text modifiers={[modifier]} />)).toMatch(message),
);
