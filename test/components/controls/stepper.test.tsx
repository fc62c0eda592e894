import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Bound } from '../../support/bound.tsx';
import { showControl } from '../../support/controls.tsx';
import { PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function show(props) {
    const log = [];
    const { user } = showControl(
      painter,
      <Bound control={Q.Stepper} label="Dose" initial={0} log={log} {...props} />,
    );
    return { user, log, stepper: screen.getByRole('spinbutton', { name: 'Dose' }) };
  }

  test('its buttons step up to the end of the range, and the focus stays', async () => {
    const { user, log, stepper } = show({ range: [0, 0.35], step: 0.1 });
    const [down, up] = ['Decrement', 'Increment'].map((name) =>
      screen.getByRole('button', { name }),
    );
    expect(down).toBeDisabled();
    for (let count = 0; count < 4; count++) await user.click(up);
    expect(up).toBeDisabled();
    expect(stepper).toHaveFocus();
    await user.click(down);
    expect(log).toEqual([0.1, 0.2, 0.3, 0.35, 0.25]);
  });

  test('keys step, page and go to the ends that there are', async () => {
    const { user, log, stepper } = show({ range: [-5, Infinity] });
    await user.tab();
    await user.keyboard('{ArrowUp}{PageUp}{ArrowDown}{PageDown}{End}{Home}{ArrowDown}');
    expect(log).toEqual([1, 11, 10, 0, -5]);
    expect(stepper).not.toHaveAttribute('aria-valuemax');
  });

  test('a step of 0 warns, and 1 is used', async () => {
    const { user, log } = show({ step: 0 });
    await user.click(screen.getByRole('button', { name: 'Increment' }));
    expect(log).toEqual([1]);
    expect(takeMessages()).toEqual([expect.stringContaining('<Stepper>: step is 0')]);
  });
});
