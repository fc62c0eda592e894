import { Button, Picker, focusable, pickerStyle } from 'quoin';
import { describe, expect, test } from 'vitest';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test.each(['segmented', 'inline', 'wheel'])(
    'Tab passes over a %s Picker that is not focusable',
    async (style) => {
      const modifiers = [pickerStyle(style), focusable(false)];
      const { user } = showInHost(
        <>
          <Picker label="Size" options={['S', 'L']} value="L" modifiers={modifiers} />
          <Button>Next</Button>
        </>,
        { painter },
      );
      await user.tab();
      expect(button('Next')).toHaveFocus();
    },
  );
});
