import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Bound } from '../../support/bound.tsx';
import { showControl } from '../../support/controls.tsx';
import { brief, PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function show(props) {
    const log = [];
    const shown = showControl(
      painter,
      <Bound control={Q.Slider} label="Volume" initial={0} log={log} {...props} />,
    );
    return { ...shown, log, slider: screen.getByRole('slider', { name: 'Volume' }) };
  }

  test('keys move it by steps, by pages and to its ends, with no rounding errors', async () => {
    const { user, log, slider } = show({ range: [0, 3], step: 0.1 });
    expect(brief(frameOf(slider))).toEqual([0, 0, 300, 31]);
    await user.tab();
    await user.keyboard(
      '{ArrowRight}{ArrowUp}{ArrowUp}{PageUp}{ArrowLeft}{ArrowDown}{PageDown}{End}{ArrowUp}{Home}',
    );
    expect(log).toEqual([0.1, 0.2, 0.3, 0.6, 0.5, 0.4, 0.1, 3, 0]);
    expect(slider).toHaveAttribute('aria-valuemax', '3');
  });

  test('with no step an arrow is a hundredth, and right to left it points the other way', async () => {
    const { user, log } = show({
      initial: 0.06,
      modifiers: [Q.environment('layoutDirection', 'rightToLeft')],
    });
    await user.tab();
    await user.keyboard('{ArrowLeft}{ArrowRight}');
    expect(log).toEqual([0.07, 0.06]);
  });

  test('a drag keeps its hold on the thumb, a tap jumps, and each is one edit', async () => {
    // The thumb is 37 wide, so this range has one unit for each point that it can travel.
    const { drag, log, slider } = show({
      range: [0, 263],
      step: 1,
      onEditingChanged: (is) => log.push(is),
    });
    await drag(slider, 5, 55, 999);
    expect(log.splice(0)).toEqual([true, 50, 263, false]);
    await drag(slider, 118.5);
    expect(log).toEqual([true, 100, false]);
    expect(slider).toHaveAttribute('aria-valuenow', '100');
  });

  test.each([
    [[5, 5], 'is empty, so the thumb cannot move', '5'],
    [[10, 0], 'is reversed, so [0, 10] is used', '10'],
    [[0, NaN], 'is not finite, so [0, 1] is used', '1'],
  ])('the range %j warns, and it stays usable', async (range, message, end) => {
    const { user, drag, slider } = show({ range });
    expect(takeMessages()).toEqual([expect.stringContaining(message)]);
    await drag(slider, 20, 150);
    await user.keyboard('{PageUp}{End}');
    expect(slider).toHaveAttribute('aria-valuenow', end);
  });

  test('disabled, it is no tab stop and does not move', async () => {
    const { user, drag, log, slider } = show({ modifiers: [Q.disabled()] });
    await drag(slider, 20, 150);
    await user.tab();
    expect(slider).not.toHaveFocus();
    expect(log).toEqual([]);
  });
});

test('a range that is no pair is explained', () => {
  expect(() => layout(<Q.Slider value={0} range={10} />)).toThrow(
    '<Slider>: range is 10. Pass [min, max].',
  );
});
