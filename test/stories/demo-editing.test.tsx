import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { environment, Group, Host } from 'quoin';
import { Tideline } from '../../stories/demo/tideline.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';

const field = (name) => screen.getByRole('textbox', { name });
const image = (name) => screen.queryByRole('img', { name });
const firstRow = () => screen.getAllByRole('listitem')[0];

function fill(values) {
  for (const [name, value] of Object.entries(values))
    fireEvent.input(field(name), { target: { value } });
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function start(width = 390) {
    const clock = stoppedClock();
    render(
      <Host painter={painter} width={width} height={844}>
        <Group modifiers={[environment('accessibilityReduceMotion', true)]}>
          <Tideline />
        </Group>
      </Host>,
    );
    const press = (name, role = 'button') => {
      fireEvent.click(screen.getByRole(role, { name }));
      act(() => clock.advance(2));
    };
    press('Log', 'tab');
    return press;
  }

  test('a new swim is in the log, the week and the goal', () => {
    const press = start();
    press('Add Swim');
    fill({
      Place: ' Otter Cove ',
      'Distance (m)': '4000',
      'Time (min)': '500',
      'Water (°C)': '16',
    });
    press('Save');
    expect(firstRow()).toHaveTextContent(/Sun\s*21\s*Otter Cove\s*500 min · 16.0 °C\s*4.0 km/);
    press('Today', 'tab');
    expect(image('Sun, 6.5 km')).not.toBeNull();
    expect(screen.getByText('18.0 km reached')).toBeInTheDocument();
    expect(image(/^Pace by swim: .* 12:30 \/100 m$/)).not.toBeNull();
  });

  test('a swim with a figure missing or out of range is refused, and Cancel keeps nothing', () => {
    const press = start();
    press('Add Swim');
    fill({ Place: ' ', 'Distance (m)': '0', 'Water (°C)': '16' });
    press('Save');
    for (const advice of [
      'Enter a place.',
      'Enter a number from 10 to 50000.',
      'Enter a number from 1 to 1440.',
    ])
      expect(screen.getByText(advice)).toBeInTheDocument();
    press('Cancel');
    expect(firstRow()).toHaveTextContent(/Seal Point\s*52 min/);
  });

  test('a swim that is given another date moves there', () => {
    const press = start();
    press(/Sun\s*21/);
    press('Edit');
    fireEvent.input(document.querySelector('input[type=date]'), {
      target: { value: '2025-09-20' },
    });
    press('Save');
    expect(screen.getByText(/20 September 2025/)).toBeInTheDocument();
    press('Today', 'tab');
    expect(image('Sun, 0.0 km')).not.toBeNull();
    expect(image('Sat, 4.7 km')).not.toBeNull();
  });

  test('figures are typed in the units of the settings', () => {
    const press = start();
    press('Settings', 'tab');
    press('Imperial', 'radio');
    press('Log', 'tab');
    press(/Sun\s*21/);
    press('Edit');
    fill({ 'Distance (yd)': '3520', 'Water (°F)': '50' });
    press('Save');
    press('Back');
    press('Settings', 'tab');
    press('Metric', 'radio');
    press('Log', 'tab');
    expect(firstRow()).toHaveTextContent(/52 min · 10.0 °C\s*3.2 km/);
  });

  test('in a wide window the log is a table, which sorts, opens and deletes', () => {
    const press = start(900);
    const firstSwim = () => screen.getAllByRole('row')[1];
    press('Date');
    expect(firstSwim()).toHaveTextContent(/1998/);
    fireEvent.contextMenu(firstSwim());
    press('Delete Swim', 'menuitem');
    expect(screen.getByRole('grid', { name: 'Swims' })).toHaveAttribute('aria-rowcount', '10000');
    fireEvent.click(firstSwim().querySelector('button'));
    press('Edit');
    expect(field('Place')).toBeInTheDocument();
  });

  test('with the whole week deleted, its figures are zero', () => {
    const press = start();
    for (let day = 21; day >= 15; day--) {
      fireEvent.click(firstRow().querySelector('button'));
      press('Edit');
      press('Delete Swim');
      press('Delete');
    }
    expect(firstRow()).toHaveTextContent(/^Sun\s*14/);
    press('Today', 'tab');
    expect(image('0% of the weekly goal')).not.toBeNull();
    expect(screen.getByText('0 min in the water')).toBeInTheDocument();
  });
});
