import { Button, HStack, Picker, Text, keyboardShortcut, onTapGesture } from 'quoin';
import { fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { takeMessages } from '../../support/console.ts';
import { showInHost } from '../../support/in-host.tsx';

test.each([
  ['m', ['command'], { key: ',', code: 'KeyM', ctrlKey: true }, 0],
  ['z', [], { key: ';', code: 'KeyZ' }, 0],
  ['2', [], { key: 'é', code: 'Digit2' }, 0],
  ['m', ['option'], { key: ',', code: 'KeyM', altKey: true }, 0],
  ['m', ['command'], { key: 'ь', code: 'KeyM', ctrlKey: true }, 1],
  ['d', ['command'], { key: '्', code: 'KeyD', ctrlKey: true }, 1],
  ['s', ['option'], { key: 'ß', code: 'KeyS', altKey: true }, 1],
  ['e', ['option'], { key: 'Dead', code: 'KeyE', altKey: true }, 1],
  ['1', ['command', 'shift'], { key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true }, 1],
])('the shortcut %s with %j is pressed by %j %d times', (key, modifiers, event, count) => {
  const onPress = vi.fn();
  showInHost(
    <Button onPress={onPress} modifiers={[keyboardShortcut(key, { modifiers })]}>
      Go
    </Button>,
  );
  fireEvent.keyDown(document.body, event);
  expect(onPress).toHaveBeenCalledTimes(count);
});

test('a shortcut on a stack presses its first button', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { user } = showInHost(
    <HStack modifiers={[keyboardShortcut('k')]}>
      <Button onPress={first}>First</Button>
      <Button onPress={second}>Second</Button>
    </HStack>,
  );
  await user.keyboard('{Control>}k{/Control}');
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
});

test('a shortcut with nothing to press says so', () => {
  showInHost(<Text modifiers={[keyboardShortcut('k')]}>Plain</Text>);
  expect(takeMessages()).toEqual([expect.stringContaining('nothing here for the key to press')]);
});

test.each([
  ['before', (tap) => [tap, keyboardShortcut('k')]],
  ['after', (tap) => [keyboardShortcut('k'), tap]],
])('a shortcut makes a tap that is written %s it', async (_, order) => {
  const onTap = vi.fn();
  const { user } = showInHost(<Text modifiers={order(onTapGesture(onTap))}>Plain</Text>);
  await user.keyboard('{Control>}k{/Control}');
  expect(onTap).toHaveBeenCalledOnce();
});

test('a shortcut does not reach past an open list of options', async () => {
  const onPress = vi.fn();
  const { user } = showInHost(
    <HStack>
      <Picker label="Size" options={['S', 'L']} value="S" />
      <Button onPress={onPress} modifiers={[keyboardShortcut('Backspace', { modifiers: [] })]}>
        Delete
      </Button>
    </HStack>,
  );
  await user.tab();
  await user.keyboard('{Enter}{Backspace}');
  expect(onPress).not.toHaveBeenCalled();
  await user.keyboard('{Escape}{Backspace}');
  expect(onPress).toHaveBeenCalledOnce();
});
