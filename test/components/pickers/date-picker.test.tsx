import { Button, DatePicker, Host, keyboardShortcut } from 'quoin';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Bound } from '../../support/bound.tsx';
import { showInHost } from '../../support/in-host.tsx';

const DUE = new Date(2030, 2, 14);
const input = () => screen.getByLabelText('Due');
function enter(value) {
  act(() => input().focus());
  fireEvent.input(input(), { target: { value } });
}

test.each([
  ['date', '9999-12-31'],
  ['dateAndTime', '9999-12-31T23:59'],
  ['hourAndMinute', null],
])('the input for %s takes four digits for a year', (components, max) => {
  showInHost(<DatePicker label="Due" value={DUE} displayedComponents={components} />);
  expect(input().getAttribute('max')).toBe(max);
});

test('a year is not reported while it is half typed', () => {
  const log = [];
  showInHost(<Bound control={DatePicker} initial={DUE} log={log} label="Due" />);
  for (const year of ['0002', '0020', '0202', '2027']) enter(`${year}-03-14T00:00`);
  expect(log).toEqual([new Date(2027, 2, 14)]);
});

test.each(['inside', 'outside'])(
  'Enter commits before a default button saves, with the state %s the Host',
  (side) => {
    const [max, save] = [new Date(2030, 11, 31), vi.fn()];
    function Editor() {
      const [due, setDue] = useState(DUE);
      const views = (
        <>
          <DatePicker
            label="Due"
            value={due}
            onChange={setDue}
            max={max}
            displayedComponents="date"
          />
          <Button onPress={() => save(due)} modifiers={[keyboardShortcut('defaultAction')]}>
            Save
          </Button>
        </>
      );
      return side === 'inside' ? views : <Host width={360}>{views}</Host>;
    }
    (side === 'inside' ? showInHost : render)(<Editor />);
    for (const typed of ['2035-01-01', '2036-01-01']) {
      enter(typed);
      fireEvent.keyDown(input(), { key: 'Enter' });
      expect(input()).toHaveValue('2030-12-31');
    }
    expect(save.mock.calls).toEqual([[max], [max]]);
  },
);

test('a shortcut commits as Enter does', () => {
  const [max, onChange] = [new Date(2030, 11, 31), vi.fn()];
  showInHost(
    <DatePicker label="Due" value={DUE} {...{ max, onChange }} displayedComponents="date" />,
  );
  fireEvent.input(input(), { target: { value: '2035-01-01' } });
  fireEvent.keyDown(input(), { key: 'Control', ctrlKey: true });
  expect(onChange).not.toHaveBeenCalled();
  fireEvent.keyDown(input(), { key: 's', ctrlKey: true });
  expect(onChange.mock.calls).toEqual([[max]]);
});
