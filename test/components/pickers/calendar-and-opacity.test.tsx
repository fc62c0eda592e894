import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { Bound } from '../../support/bound.tsx';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const DUE = new Date(2030, 0, 31, 9, 41);
const day = (words) => button(new RegExp(`day,? ${words}$`));
const weekdays = () => screen.getAllByRole('columnheader').map((each) => each.textContent);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(props, locale = 'en-GB') {
    const log = [];
    const modifiers = [Q.datePickerStyle('graphical'), Q.environment('locale', locale)];
    const picker = (
      <Bound control={Q.DatePicker} label="Due" initial={DUE} {...{ log, modifiers, ...props }} />
    );
    return { log, ...showInHost(<Q.Form>{picker}</Q.Form>, { painter }) };
  }

  test('a press chooses a day and keeps the time, which has a row of its own', async () => {
    const { user, log, container } = show({ name: 'due' });
    await user.click(button('Next month'));
    await user.click(day('14 February 2030'));
    expect(log).toEqual([new Date(2030, 1, 14, 9, 41)]);
    expect(screen.getByRole('gridcell', { selected: true })).toHaveTextContent('14');
    expect(screen.getByLabelText('Time')).toHaveValue('09:41');
    expect([...container.querySelectorAll('[name=due]')].map(({ value }) => value)).toEqual([
      '2030-02-14T09:41',
    ]);
  });

  test('the keys move by days, weeks, months and years, and stop at the limits', async () => {
    const { user, log } = show({ displayedComponents: 'date', max: new Date(2031, 1, 10, 8) });
    day('31 January 2030').focus();
    for (const [keys, date] of [
      ['{PageDown}', '28 February 2030'],
      ['{ArrowRight}', '1 March 2030'],
      ['{ArrowDown}{Home}', '4 March 2030'],
      ['{Shift>}{PageDown}{/Shift}', '10 February 2031'],
    ]) {
      await user.keyboard(keys);
      expect(document.activeElement.getAttribute('aria-label')).toMatch(new RegExp(` ${date}$`));
    }
    expect(screen.getByRole('grid', { name: 'February 2031' })).toBeInTheDocument();
    expect([button('Next month').disabled, day('11 February 2031').disabled, log]).toEqual([
      true,
      true,
      [],
    ]);
    await user.keyboard('{Enter}');
    expect(log).toEqual([new Date(2031, 1, 10, 8)]);
  });

  test.each([
    ['en-GB', 'Mon', '31'],
    ['en-US', 'Sun', '31'],
    ['en-US-u-ca-hebrew', 'Sun', '27'],
  ])('in %s a week starts on %s, and the day is number %s', (locale, first, number) => {
    show({}, locale);
    expect(weekdays()[0]).toBe(first);
    expect(screen.getByRole('gridcell', { selected: true })).toHaveTextContent(number);
  });

  test('a ColorPicker’s colour and its opacity change apart', async () => {
    const log = [];
    const picker = (
      <Bound
        control={Q.ColorPicker}
        label="Ink"
        name="ink"
        initial="#ff000080"
        supportsOpacity
        log={log}
      />
    );
    const { user, container } = showInHost(picker, { painter });
    fireEvent.input(screen.getByLabelText('Ink'), { target: { value: '#0000ff' } });
    screen.getByRole('slider', { name: 'Opacity' }).focus();
    await user.keyboard('{End}');
    expect(log).toEqual(['#0000ff80', '#0000ffff']);
    expect([...container.querySelectorAll('[name=ink]')].map(({ value }) => value)).toEqual([
      '#0000ffff',
    ]);
  });
});
