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
      <Bound control={Q.Toggle} label="Wi-Fi" initial={false} log={log} {...props} />,
    );
    return { ...shown, log, toggle: screen.getByRole('switch', { name: 'Wi-Fi' }) };
  }

  test('a click and the space bar flip it', async () => {
    const { user, log, toggle } = show();
    expect(brief(frameOf(toggle))).toEqual([239, 0, 61, 28]);
    await user.click(toggle);
    expect(toggle).toBeChecked();
    await user.keyboard(' ');
    expect(log).toEqual([true, false]);
  });

  test('a drag counts by where it ends', async () => {
    const { drag, log, toggle } = show();
    await drag(toggle, 250, 290, 252);
    expect(log).toEqual([]);
    await drag(toggle, 250, 290);
    await drag(toggle, 250, 290);
    expect(log).toEqual([true]);
  });

  test('right to left, it is dragged on towards the left', async () => {
    const { drag, log, toggle } = show({
      modifiers: [Q.environment('layoutDirection', 'rightToLeft')],
    });
    await drag(toggle, 50, 10);
    expect(log).toEqual([true]);
  });

  test('disabled, it keeps its value, and with its label hidden, its name', async () => {
    const { user, drag, log, toggle } = show({ modifiers: [Q.disabled(), Q.labelsHidden()] });
    await user.click(toggle);
    await drag(toggle, 130, 170);
    expect(toggle).toBeDisabled();
    expect(log).toEqual([]);
  });
});

test('a value that is no boolean is explained', () => {
  expect(() => layout(<Q.Toggle value="on" />)).toThrow(
    '<Toggle>: value is "on". Pass true or false.',
  );
});

test('children in place of a label are pointed out', () => {
  layout(<Q.Toggle value={false}>Wi-Fi</Q.Toggle>);
  expect(takeMessages()).toEqual([expect.stringContaining('Pass them as label')]);
});
