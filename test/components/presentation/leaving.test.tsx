import { screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

function Editor() {
  const dismiss = Q.useDismiss();
  const [hasUndo, setHasUndo] = useState(true);
  return (
    <Q.List
      modifiers={[
        Q.navigationTitle('Editor'),
        Q.searchable({ value: '', onChange() {} }),
        Q.toolbar({
          trailing: <Q.Button onPress={dismiss}>Done</Q.Button>,
          bottomBar: hasUndo && <Q.Button onPress={() => setHasUndo(false)}>Undo</Q.Button>,
        }),
      ]}
    >
      <Q.Text>Row</Q.Text>
    </Q.List>
  );
}

function InSheet() {
  const [isPresented, setIsPresented] = useState(false);
  const content = (
    <Q.NavigationStack>
      <Editor />
    </Q.NavigationStack>
  );
  return (
    <Q.Button
      onPress={() => setIsPresented(true)}
      modifiers={[Q.sheet(content, { isPresented, onDismiss: () => setIsPresented(false) })]}
    >
      Open
    </Q.Button>
  );
}

const Pushed = () => (
  <Q.NavigationStack>
    <Q.NavigationLink destination={<Editor />}>Open</Q.NavigationLink>
  </Q.NavigationStack>
);

describe.each(PAINTERS)('with the %s painter', (painter) => {
  describe.each([
    ['sheet', InSheet],
    ['page', Pushed],
  ])('a %s', (_, App) => {
    async function open() {
      const clock = stoppedClock();
      const { user, container } = showInHost(<App />, { painter });
      await user.click(screen.getByText('Open'));
      clock.advance(2);
      return { user, container, clock };
    }

    test('keeps what is in its bars until it has left', async () => {
      const { user, container, clock } = await open();
      const items = [button('Done'), button('Undo'), screen.getByRole('searchbox')];
      const row = screen.getByText('Row');
      const offsets = () => items.map((item) => Math.round(frameOf(item).y - frameOf(row).y));
      const atRest = offsets();

      await user.click(button('Done'));
      clock.advance(0.05);
      expect(items.map((item) => container.contains(item))).toEqual([true, true, true]);
      expect(offsets()).toEqual(atRest);
      expect(screen.queryByRole('button', { name: 'Done' })).toBeNull();

      clock.advance(2);
      expect(container.textContent).toBe('Open');
    });

    test('that stays loses an item that is taken from its bar', async () => {
      const { user, container } = await open();
      await user.click(button('Undo'));
      expect(container.textContent).not.toContain('Undo');
    });
  });
});
