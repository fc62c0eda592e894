import { fireEvent, screen } from '@testing-library/react';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { DatePicker } from 'quoin';
import { Bound } from '../../support/bound.tsx';
import { showInHost } from '../../support/in-host.tsx';

// There, 1 October 2028 has no 02:30, and 2 April 2028 has it twice.
beforeAll(() => void vi.stubEnv('TZ', 'Australia/Sydney'));
afterAll(() => void vi.unstubAllEnvs());

test.each([
  ['date', '2028-10-20T02:30+11:00', ['2028-10-01', '2028-10-15'], '2028-10-15T02:30+11:00', {}],
  ['date', '2028-04-02T02:30+10:00', ['2028-04-03', '2028-04-02'], '2028-04-02T02:30+10:00', {}],
  [
    'date',
    '2028-10-20T09:00+11:00',
    ['2028-10-01', '2028-10-15'],
    '2028-10-15T09:00+11:00',
    { min: new Date('2028-10-01T15:00+11:00') },
  ],
  [
    'dateAndTime',
    '2028-10-20T02:30+11:00',
    ['2028-10-01T02:30', '2028-10-15T02:30'],
    '2028-10-15T02:30+11:00',
    {},
  ],
  ['hourAndMinute', '2028-10-01T09:30+11:00', ['02:30', '23:30'], '2028-10-01T23:30+11:00', {}],
])(
  'with %s shown, %s typed through %j ends as %s',
  (displayedComponents, start, texts, end, limits) => {
    const log = [];
    expect(new Date(2028, 9, 1, 2, 30).getHours()).toBe(3);
    showInHost(
      <Bound
        control={DatePicker}
        label="Due"
        initial={new Date(start)}
        {...{ log, displayedComponents, ...limits }}
      />,
    );
    const input = screen.getByLabelText('Due');
    fireEvent.focus(input);
    for (const value of texts) {
      fireEvent.input(input, { target: { value } });
      expect(input).toHaveValue(value);
    }
    expect(log.at(-1)).toEqual(new Date(end));
  },
);
