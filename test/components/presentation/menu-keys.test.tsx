import { fireEvent, screen, within } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const item = (name) => screen.getByRole('menuitem', { name });
const option = (name) => screen.getByRole('option', { name });

function Fruit() {
  const [value, setValue] = useState('Banana');
  return (
    <Q.Picker
      label="Fruit"
      options={['Apple', 'Banana', 'Cherry', 'Chestnut']}
      value={value}
      onChange={setValue}
    />
  );
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (view) =>
    showInHost(
      <Q.VStack>
        <Q.Button>Before</Q.Button>
        {view}
        <Q.Button>After</Q.Button>
      </Q.VStack>,
      { painter },
    );

  test('each Picker in a Menu is a group, and lines are separators', async () => {
    const { user } = show(
      <Q.Menu label="View">
        <Q.Picker label="Sort" options={['Name', 'Date']} value="Name" />
        <Q.Picker label="Order" options={['Up', 'Down']} value="Down" />
        <Q.Divider />
        <Q.Button>Reset</Q.Button>
      </Q.Menu>,
    );
    await user.click(button('View'));
    const checkedIn = (name) =>
      within(screen.getByRole('group', { name })).getByRole('menuitemradio', { checked: true });
    expect([checkedIn('Sort').textContent, checkedIn('Order').textContent]).toEqual([
      'Name',
      'Down',
    ]);
    expect(screen.getAllByRole('separator')).toHaveLength(2);
  });

  test('a disabled item takes the focus, and does nothing', async () => {
    const onPress = vi.fn();
    const { user } = show(
      <Q.Menu label="Edit">
        <Q.Button>Copy</Q.Button>
        <Q.Button onPress={onPress} modifiers={[Q.disabled()]}>
          Paste
        </Q.Button>
        <Q.Menu label="More" modifiers={[Q.disabled()]}>
          <Q.Button>Deep</Q.Button>
        </Q.Menu>
      </Q.Menu>,
    );
    await user.click(button('Edit'));
    await user.keyboard('{ArrowDown}{Enter} ');
    await user.click(item('Paste'));
    expect(item('Paste')).toHaveFocus();
    expect(item('Paste')).toHaveAttribute('aria-disabled', 'true');
    await user.keyboard('{ArrowDown}{ArrowRight}');
    expect(item('More')).toHaveFocus();
    expect(onPress).not.toHaveBeenCalled();
  });

  test.each([
    [false, 'After'],
    [true, 'Before'],
  ])('Tab closes a menu and its submenu, and goes on (with Shift: %s)', async (shift, name) => {
    const { user } = show(
      <Q.Menu label="Edit">
        <Q.Menu label="More">
          <Q.Button>Deep</Q.Button>
        </Q.Menu>
      </Q.Menu>,
    );
    await user.click(button('Edit'));
    await user.keyboard('{ArrowRight}');
    expect(item('Deep')).toHaveFocus();
    await user.tab({ shift });
    expect(screen.queryByRole('menu')).toBeNull();
    expect(button(name)).toHaveFocus();
  });

  test('one context menu takes the place of another', () => {
    const menu = (name) => (
      <Q.Text modifiers={[Q.contextMenu(<Q.Button>Open {name}</Q.Button>)]}>{name}</Q.Text>
    );
    show(
      <>
        {menu('A')}
        {menu('B')}
      </>,
    );
    fireEvent.contextMenu(screen.getByText('A'));
    fireEvent.contextMenu(screen.getByText('B'));
    expect(screen.getAllByRole('menuitem')).toEqual([item('Open B')]);
    expect(item('Open B')).toHaveFocus();
  });

  test.each([
    ['{ArrowDown}', 'Banana'],
    ['{ArrowUp}', 'Banana'],
    ['{Alt>}{ArrowDown}{/Alt}', 'Banana'],
    ['{Home}', 'Apple'],
    ['{End}', 'Chestnut'],
    ['ches', 'Chestnut'],
    [' {PageDown}', 'Chestnut'],
  ])('%s opens a Picker at %s', async (keys, name) => {
    const { user } = show(<Fruit />);
    await user.keyboard(`{Tab}{Tab}${keys}`);
    expect(option(name)).toHaveFocus();
  });

  test.each([
    ['{Tab}', 'Cherry', () => button('After')],
    ['{Alt>}{ArrowUp}{/Alt}', 'Cherry', () => screen.getByRole('combobox')],
    ['{Escape}', 'Banana', () => screen.getByRole('combobox')],
  ])('%s in an open Picker leaves it at %s', async (keys, value, focused) => {
    const { user } = show(<Fruit />);
    await user.keyboard(`{Tab}{Tab}{Enter}{ArrowDown}${keys}`);
    expect(screen.queryByRole('listbox')).toBeNull();
    expect(screen.getByRole('combobox')).toHaveTextContent(value);
    expect(focused()).toHaveFocus();
  });

  test('letters find an option of a wheel', async () => {
    const { user } = show(
      <Q.Group modifiers={[Q.pickerStyle('wheel')]}>
        <Fruit />
      </Q.Group>,
    );
    await user.keyboard('{Tab}{Tab}ches');
    expect(screen.getByRole('option', { selected: true })).toHaveTextContent('Chestnut');
  });
});
