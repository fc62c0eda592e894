import { screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const FRUIT = ['Pear', 'Plum', 'Fig'];
const field = () => document.querySelector('input');
const options = () => screen.queryAllByRole('option').map((each) => each.textContent);
const activeOption = () =>
  document.getElementById(field().getAttribute('aria-activedescendant'))?.textContent;

function Pantry({ extras = () => [], width, ...search }) {
  const [value, onChange] = useState('');
  return (
    <Q.NavigationStack modifiers={[Q.frame({ width })]}>
      <Q.List
        modifiers={[
          Q.navigationTitle('Pantry'),
          Q.searchable({ value, onChange, ...search }),
          extras(value),
        ]}
      >
        <Q.Button>First</Q.Button>
      </Q.List>
    </Q.NavigationStack>
  );
}

const suggesting = (query) =>
  Q.searchSuggestions(
    <Q.ForEach data={FRUIT.filter((name) => name.toLowerCase().startsWith(query.toLowerCase()))}>
      {(name) => <Q.Text modifiers={[Q.searchCompletion(name)]}>{name}</Q.Text>}
    </Q.ForEach>,
  );

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(view, width = 360) {
    const clock = stoppedClock();
    return { clock, ...showInHost(view, { painter, width }) };
  }

  test.each([
    ['a regular width', 1000, {}, true],
    ['a compact width', 560, {}, false],
    ['a narrow column', 1000, { width: 260 }, false],
    ['a drawer', 1000, { placement: 'navigationBarDrawer' }, false],
  ])('in %s, whether the field is in the bar’s row', (_, width, props, isInRow) => {
    show(<Pantry {...props} />, width);
    expect(frameOf(field()).y < 54).toBe(isInRow);
    if (isInRow) expect(frameOf(field()).x).toBeGreaterThan(700);
  });

  test('the field keeps its element and the focus as it moves', async () => {
    const { user, rerender } = show(<Pantry />, 1000);
    await user.click(field());
    const before = field();
    rerender(<Pantry width={260} />);
    expect(frameOf(field()).y).toBeGreaterThan(54);
    expect(document.activeElement).toBe(before);
  });

  test.each([
    ['onTextEntry', false],
    ['onSearchPresentation', true],
  ])('scopes appear %s', async (activation, comeWithFocus) => {
    const onChange = vi.fn();
    const scopes = Q.searchScopes({ value: 'All', onChange, options: ['All', 'New'], activation });
    const { user } = show(<Pantry extras={() => scopes} />);
    const areShown = () => screen.queryByRole('radiogroup', { name: 'Search in' }) !== null;
    expect(areShown()).toBe(false);
    await user.click(field());
    expect(areShown()).toBe(comeWithFocus);
    await user.keyboard('p');
    await user.click(screen.getByRole('radio', { name: 'New' }));
    expect(onChange).toHaveBeenCalledExactlyOnceWith('New');
    await user.clear(field());
    await user.click(screen.getByRole('button', { name: 'First' }));
    expect(areShown()).toBe(false);
  });

  test('the arrows move among suggestions while the focus stays, and Enter picks one', async () => {
    const onSubmit = vi.fn();
    const { user } = show(<Pantry extras={suggesting} onSubmit={onSubmit} />);
    expect(screen.getByRole('combobox', { expanded: false })).toBe(field());
    await user.click(field());
    expect(options()).toEqual(FRUIT);
    await user.keyboard('p{ArrowUp}');
    expect([options(), activeOption()]).toEqual([['Pear', 'Plum'], 'Plum']);
    await user.keyboard('{ArrowDown}');
    expect(screen.getByRole('option', { selected: true }).textContent).toBe('Pear');
    await user.keyboard('{Enter}');
    expect([field().value, options()]).toEqual(['Pear', []]);
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith('Pear');
    expect(document.activeElement).toBe(field());
  });

  test('Enter submits what was typed while no suggestion is active', async () => {
    const onSubmit = vi.fn();
    const { user } = show(<Pantry extras={suggesting} onSubmit={onSubmit} />);
    await user.type(field(), '{ArrowDown}p{Enter}');
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith('p');
    expect(options()).toEqual([]);
  });

  test('a click picks one', async () => {
    const { user } = show(<Pantry extras={suggesting} />);
    await user.click(field());
    await user.click(screen.getByRole('option', { name: 'Fig' }));
    expect([field().value, document.activeElement]).toEqual(['Fig', field()]);
  });

  test('Escape closes the list, then empties the field, then closes a sheet', async () => {
    const onDismiss = vi.fn();
    const sheet = Q.sheet(<Pantry extras={suggesting} />, { isPresented: true, onDismiss });
    const { user, clock } = show(<Q.Text modifiers={[sheet]}>Behind</Q.Text>);
    clock.advance(1);
    await user.type(field(), 'p{Escape}');
    expect([field().value, options()]).toEqual(['p', []]);
    await user.keyboard('{ArrowDown}');
    expect(options()).toHaveLength(2);
    await user.keyboard('{Escape}{Escape}');
    expect([field().value, onDismiss.mock.calls.length]).toEqual(['', 0]);
    await user.keyboard('{Escape}');
    expect(onDismiss).toHaveBeenCalledOnce();
  });

  test('with nothing to suggest there is no list, and Escape is the field’s', async () => {
    const { user } = show(<Pantry extras={suggesting} />);
    await user.type(field(), 'z');
    expect(screen.queryByRole('listbox')).toBeNull();
    expect(field()).toHaveAttribute('aria-expanded', 'false');
    await user.keyboard('{Escape}');
    expect(field().value).toBe('');
  });

  test('suggestions that come with the first letter leave the focus alone, and Tab closes them', async () => {
    const { user } = show(<Pantry extras={(query) => query && suggesting(query)} />);
    await user.type(field(), 'pl');
    expect([field().value, options()]).toEqual(['pl', ['Plum']]);
    await user.tab();
    expect(options()).toEqual([]);
  });
});

test.each([
  [[suggesting(''), Q.searchable({ value: '', onChange() {} })], /before searchable.*Put it after/],
  [[Q.searchable({ value: '', onChange() {}, placement: 'top' })], /placement is "top"/],
  [[Q.searchScopes({ value: 1, onChange() {}, options: 'All' })], /searchScopes.*options is "All"/],
  [[Q.searchCompletion(7)], /the text is 7.*Pass a string/],
])('bad input is refused: %#', (modifiers, message) => {
  expect(refusalOf(<Q.Text modifiers={modifiers}>A</Q.Text>)).toMatch(message);
});
