import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { environment, Group, Host } from 'quoin';
import { frameOf, scroll } from 'quoin/testing';
import { Tideline } from '../../stories/demo/tideline.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';

const press = (role, name) => fireEvent.click(screen.getByRole(role, { name }));
const heading = (name) => screen.getByRole('heading', { name });
const rows = () => screen.getAllByRole('listitem');

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const app = (width) => (
    <Host painter={painter} width={width} height={844}>
      <Group modifiers={[environment('accessibilityReduceMotion', true)]}>
        <Tideline />
      </Group>
    </Host>
  );

  test('it opens on Today, whose charts have names', () => {
    render(app(390));
    expect(heading('Come on in')).toBeInTheDocument();
    expect(screen.getByRole('img', { name: 'Sun, 2.5 km' })).toBeInTheDocument();
    expect(screen.getByRole('img', { name: '79% of the weekly goal' })).toBeInTheDocument();
    expect(screen.getByRole('img', { name: /^Distance by swim: 2.3 km, / })).toBeInTheDocument();
  });

  test('the log builds a screenful of its 10,000 swims, at either end', () => {
    render(app(390));
    press('tab', 'Log');
    expect(heading('September 2025')).toBeInTheDocument();
    expect(rows().length).toBeLessThan(25);
    act(() => scroll(rows()[0], { y: Infinity }));
    expect(heading('May 1998')).toBeInTheDocument();
    expect(rows().length).toBeLessThan(25);
  });

  test('a row pushes its swim, and Back returns to the log', () => {
    const clock = stoppedClock();
    render(app(390));
    press('tab', 'Log');
    press('button', /Sat\s*20/);
    act(() => clock.advance(1));
    expect(heading('Lantern Bay')).toBeInTheDocument();
    expect(screen.getByText(/20 September 2025/)).toBeInTheDocument();
    press('button', 'Back');
    act(() => clock.advance(1));
    expect(heading('Log')).toBeInTheDocument();
    expect(screen.queryByText('Stroke rate')).toBeNull();
  });

  test('the settings change the other pages', () => {
    render(app(390));
    press('tab', 'Log');
    expect(rows()[0]).toHaveTextContent(/52 min · 17.9 °C\s*2.5 km/);

    press('tab', 'Settings');
    press('radio', 'Imperial');
    press('switch', 'Temperature in the log');
    fireEvent.keyDown(screen.getByRole('spinbutton'), { key: 'Home' });
    fireEvent.input(screen.getByRole('textbox'), { target: { value: 'Otter Cove' } });

    press('tab', 'Log');
    expect(rows()[0]).toHaveTextContent(/52 min\s*1.6 mi/);
    press('tab', 'Today');
    expect(screen.getByText(/OTTER COVE/)).toBeInTheDocument();
    expect(screen.getByText('0.6 mi reached')).toBeInTheDocument();
  });

  test('a desktop has a sidebar and columns, and a phone a bar and one column', () => {
    const { rerender } = render(app(1280));
    expect(frameOf(screen.getByRole('tablist'))).toEqual({ x: 0, y: 0, width: 220, height: 844 });
    expect(frameOf(heading('Weekly goal')).y).toBe(frameOf(heading('This week')).y);
    rerender(app(390));
    expect(frameOf(screen.getByRole('tablist')).y).toBe(761);
    expect(frameOf(heading('Weekly goal')).x).toBe(frameOf(heading('This week')).x);
  });
});
