import { Button, keyboardShortcut } from 'quoin';
import { fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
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
