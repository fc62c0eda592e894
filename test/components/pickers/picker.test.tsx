import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { useState } from 'react';
import { frameOf, layout, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { Bound } from '../../support/bound.tsx';
import { showControl } from '../../support/controls.tsx';
import { brief, PAINTERS } from '../../support/views.tsx';

const SIZES = ['Small', 2, { value: 'xl', label: 'Huge' }];

/** How far an option's middle is below that of its wheel. */
function offCentre(name) {
  const [row, wheel] = [screen.getByRole('option', { name }), screen.getByRole('listbox')].map(
    frameOf,
  );
  return Math.round(row.y + row.height / 2 - wheel.y - wheel.height / 2) + 0;
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function show(style, props) {
    const [log, clock] = [[], stoppedClock()];
    const picker = (
      <Bound
        control={Q.Picker}
        label="Size"
        options={SIZES}
        initial="Small"
        log={log}
        modifiers={[Q.pickerStyle(style)]}
        {...props}
      />
    );
    return { ...showControl(painter, picker), log, clock };
  }

  test('segments are equal radios with one tab stop, and arrows wrap around', async () => {
    const { user, log } = show('segmented', { initial: 2 });
    expect(brief(frameOf(screen.getByRole('radiogroup', { name: 'Size' })))).toEqual([
      0, 0, 300, 31,
    ]);
    expect(screen.getAllByRole('radio').map((radio) => brief(frameOf(radio))[2])).toEqual([
      98.67, 98.67, 98.67,
    ]);
    await user.tab();
    await user.keyboard('{ArrowRight}{ArrowDown}{ArrowLeft}');
    expect(screen.getByRole('radio', { name: 'Huge', checked: true })).toHaveFocus();
    await user.click(screen.getByRole('radio', { name: '2' }));
    expect(log).toEqual(['xl', 'Small', 'xl', 2]);
  });

  test('a wheel follows keys and clicks, and chooses the row at which it rests', async () => {
    const { user, log, clock } = show('wheel');
    await user.tab();
    await user.keyboard('{End}{ArrowDown}');
    clock.advance(2);
    expect(screen.getByRole('option', { name: 'Huge', selected: true })).toHaveFocus();
    expect(offCentre('Huge')).toBe(0);
    await user.click(screen.getByRole('option', { name: '2' }));
    clock.advance(2);
    scroll(screen.getByRole('listbox', { name: 'Size' }), { y: 0 });
    expect(log).toEqual(['xl', 2, 'Small']);
  });

  test('a wheel turns back if its choice is not taken', () => {
    const { clock } = show('wheel', { onChange: undefined });
    scroll(screen.getByRole('listbox'), { y: 64 });
    clock.advance(2);
    expect(offCentre('Small')).toBe(0);
  });

  test('a wheel spins to a value that is set in withAnimation', () => {
    const clock = stoppedClock();
    let set;
    function Spun() {
      const [value, setValue] = useState('Small');
      set = setValue;
      return <Q.Picker options={SIZES} value={value} modifiers={[Q.pickerStyle('wheel')]} />;
    }
    showControl(painter, <Spun />);
    act(() => Q.withAnimation(Q.Animation.linear({ duration: 1 }), () => set('xl')));
    clock.advance(0.5);
    expect(offCentre('2')).toBe(0);
    clock.advance(0.6);
    expect(offCentre('Huge')).toBe(0);
  });

  test('a menu opens by click or key, and gives the focus back', async () => {
    const { user, log, clock } = show('menu');
    const box = screen.getByRole('combobox', { name: 'Size', expanded: false });
    await user.click(box);
    clock.advance(2);
    await user.click(screen.getByRole('option', { name: 'Huge' }));
    clock.advance(2);
    expect(box).toHaveTextContent('Huge');
    await user.keyboard('{ArrowDown}');
    expect(box).toHaveAttribute('aria-controls', screen.getByRole('listbox', { name: 'Size' }).id);
    await user.keyboard('{ArrowUp}{Enter}');
    expect(log).toEqual(['xl', 2]);
    expect(box).toHaveFocus();
  });

  test.each([
    ['segmented', ' '],
    ['wheel', '{ArrowDown}'],
    ['menu', '{Enter}{Enter}'],
  ])('a %s picker whose value matches no option warns, and stays usable', async (style, keys) => {
    const { user, log } = show(style, { initial: '2' });
    expect(takeMessages()).toEqual([
      'Quoin: <Picker>: value "2" matches no option, so none is chosen. Pass one of ["Small",2,"xl"], or null. It is written in <Bound>.',
    ]);
    await user.tab();
    await user.keyboard(keys);
    expect(log).toEqual(['Small']);
  });
});

test.each(['menu', 'segmented', 'wheel'])('a %s picker may have no options yet', (style) => {
  const { size } = layout(
    <Q.Picker options={[]} value={null} modifiers={[Q.pickerStyle(style)]} />,
    { width: 300 },
  );
  expect(size.height).toBeGreaterThan(0);
});

test('an option with no label is explained', () => {
  expect(() => layout(<Q.Picker value={1} options={[{ value: 1 }]} />)).toThrow(
    '<Picker>: options holds {"value":1}',
  );
});
