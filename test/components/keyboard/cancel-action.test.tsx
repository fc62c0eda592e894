import { Button, Text, alert, disabled, fullScreenCover, keyboardShortcut, sheet } from 'quoin';
import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const asAlert = (actions, options) => alert('Sure?', { ...options, actions });

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function showCancel(present, modifiers) {
    const log = [];
    const cancel = (name) => (
      <Button
        onPress={() => log.push(name)}
        modifiers={[keyboardShortcut('cancelAction'), modifiers]}
      >
        {name}
      </Button>
    );
    const options = { isPresented: true, onDismiss: () => log.push('dismiss') };
    const views = (
      <>
        {cancel('behind')}
        <Text modifiers={[present(cancel('cancel'), options)]}>Page</Text>
      </>
    );
    return { log, ...showInHost(views, { painter }) };
  }

  test.each([
    ['a sheet', sheet, ['cancel']],
    ['a cover', fullScreenCover, ['cancel']],
    ['an alert', asAlert, ['cancel', 'dismiss']],
  ])(
    'Escape presses the cancel button of %s once, wherever the focus is',
    async (_, present, expected) => {
      const { user, log } = showCancel(present);
      await user.keyboard('{Escape}');
      expect(log.splice(0)).toEqual(expected);
      act(() => document.activeElement.blur());
      await user.keyboard('{Escape}');
      expect(log).toEqual(expected);
    },
  );

  test('Escape dismisses a sheet whose cancel button is disabled', async () => {
    const { user, log } = showCancel(sheet, disabled());
    await user.keyboard('{Escape}');
    expect(log).toEqual(['dismiss']);
  });
});
