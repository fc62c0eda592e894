import { act, fireEvent, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { stoppedClock } from '../../support/clock.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const names = (count, prefix = 'Row') => range(0, count).map((index) => `${prefix} ${index}`);
const row = (name) => screen.getByRole('row', { name });
const rowsOf = (data, modifiers = () => []) => (
  <Q.ForEach data={data}>{(name) => <Q.Text modifiers={modifiers(name)}>{name}</Q.Text>}</Q.ForEach>
);
const actions = Q.swipeActions(
  <>
    <Q.Button>Delete</Q.Button>
    <Q.Button>Flag</Q.Button>
  </>,
);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(rows, { initial = new Set(), modifiers = [], ...options } = {}) {
    const app = {};
    function Selecting() {
      const [value, onChange] = useState(initial);
      useEffect(() => void Object.assign(app, { value, set: onChange }), [value]);
      return (
        <Q.VStack>
          <Q.List modifiers={[Q.listSelection({ value, onChange, ...options }), modifiers]}>
            {rows}
          </Q.List>
          <Q.Button>After</Q.Button>
        </Q.VStack>
      );
    }
    const { user } = showInHost(<Selecting />, { painter });
    const clickWith = async (key, name) => {
      await user.keyboard(`{${key}>}`);
      await user.click(screen.getByText(name));
      await user.keyboard(`{/${key}}`);
    };
    const choose = (name) => user.click(screen.getByText(name));
    return { user, app, choose, clickWith, selected: () => [...app.value] };
  }

  test('Page Down and Page Up move the selection by the rows in sight', async () => {
    const { user, app, choose } = show(rowsOf(names(300)), { initial: null });
    await choose('Row 0');
    await user.keyboard('{PageDown}');
    expect(app.value).toBe('Row 10');
    expect(row('Row 10')).toHaveFocus();
    await user.keyboard('{PageUp}');
    expect(app.value).toBe('Row 0');
  });

  const Person = ({ person }) => <Q.Text>{person.name ?? person.nick}</Q.Text>;
  const people = (field) => [...names(200), 'Zoë Li'].map((name, id) => ({ id, [field]: name }));
  test.each([
    [
      'its JSX',
      <Q.ForEach data={people('nick')}>{({ nick }) => <Q.Text>{nick}</Q.Text>}</Q.ForEach>,
    ],
    [
      'its item’s name',
      <Q.ForEach data={people('name')}>{(each) => <Person person={each} />}</Q.ForEach>,
    ],
    [
      'typeSelectEquivalent',
      <Q.ForEach data={people('nick')} typeSelectEquivalent={({ nick }) => nick}>
        {(each) => <Person person={each} />}
      </Q.ForEach>,
    ],
  ])('letters find a row that is not built, by %s', async (_, rows) => {
    const { user, selected, choose } = show(rows);
    await choose('Row 0');
    await user.keyboard('Zoe l');
    expect(selected()).toEqual([200]);
    expect(row('Zoë Li')).toHaveFocus();
  });

  test('a shortcut or a handler further out has a letter first', async () => {
    const onPress = vi.fn();
    const handler = Q.onKeyPress(({ key }) => (key === 'b' ? 'handled' : 'ignored'));
    const shortcut = (
      <Q.Button onPress={onPress} modifiers={[Q.keyboardShortcut('c', { modifiers: [] })]}>
        Do
      </Q.Button>
    );
    const { user, selected, choose } = show(
      <>
        {rowsOf(['a', 'b', 'c', 'd'])}
        {shortcut}
      </>,
      { modifiers: [handler] },
    );
    await choose('a');
    await user.keyboard('bc');
    expect([selected(), onPress.mock.calls.length]).toEqual([['a'], 1]);
    await user.keyboard('d');
    expect(selected()).toEqual(['d']);
  });

  test('it is one tab stop, and Left and Right reach the actions of the current row', async () => {
    const { user } = show(rowsOf(names(63), () => [actions]));
    await user.keyboard('{Tab}{ArrowDown}{ArrowRight}');
    expect(row('Row 1')).toContainElement(document.activeElement);
    expect(document.activeElement).toHaveAccessibleName('Delete');
    await user.keyboard('{ArrowRight}');
    expect(document.activeElement).toHaveAccessibleName('Flag');
    await user.keyboard('{Escape}');
    expect(row('Row 1')).toHaveFocus();
    await user.keyboard('{ArrowLeft}{ArrowDown}');
    expect(row('Row 2')).toHaveFocus();
    await user.keyboard('{Control>}{ArrowUp}{/Control}{Tab}');
    expect(button('After')).toHaveFocus();
    await user.tab({ shift: true });
    expect(row('Row 2')).toHaveFocus();
  });

  test('a grid is named by the list’s label, or else by its header', () => {
    show(rowsOf(names(2)), { modifiers: [Q.accessibilityLabel('Mail')] });
    show(<Q.Section header="Today">{rowsOf(names(2))}</Q.Section>);
    expect(screen.getByLabelText('Mail')).toHaveRole('grid');
    expect(screen.getByRole('grid', { name: 'Today' })).toBeInTheDocument();
  });

  test.each([
    [[], ['Row 4']],
    [['Row 6'], ['Row 4', 'Row 5', 'Row 6']],
  ])('a range starts from the selection %j that the app has set', async (given, expected) => {
    const { app, selected, choose, clickWith } = show(rowsOf(names(8)));
    await choose('Row 1');
    act(() => app.set(new Set(given)));
    await clickWith('Shift', 'Row 4');
    expect(selected()).toEqual(expected);
  });

  test('nothing selects a disabled row, built or not', async () => {
    const off = ['Row 1', 'Row 99'];
    const { user, selected, choose } = show(
      rowsOf(names(100), (name) => [Q.disabled(off.includes(name))]),
    );
    await choose('Row 1');
    expect(selected()).toEqual([]);
    expect(row('Row 1')).toHaveAttribute('aria-disabled', 'true');
    await choose('Row 0');
    await user.keyboard('{ArrowDown}');
    expect(selected()).toEqual(['Row 2']);
    await user.keyboard('{End}');
    expect(selected()).toEqual(['Row 98']);
    await user.keyboard('{Meta>}a{/Meta}');
    expect(selected()).toEqual(names(100).filter((name) => !off.includes(name)));
  });

  test.each(['A', 'ф'])('Command-A works when its key writes %s', async (key) => {
    const { selected, choose } = show(rowsOf(names(3)));
    await choose('Row 0');
    fireEvent.keyDown(row('Row 0'), { key, code: 'KeyA', metaKey: true });
    expect(selected()).toEqual(names(3));
  });

  test('a double tap on a row neither delays selecting nor takes Shift and Command', async () => {
    const clock = stoppedClock();
    const open = vi.fn();
    const { user, selected, choose, clickWith } = show(
      rowsOf(names(6), () => [Q.onTapGesture(open, { count: 2 })]),
    );
    await choose('Row 0');
    expect(selected()).toEqual(['Row 0']);
    await clickWith('Shift', 'Row 2');
    await clickWith('Meta', 'Row 4');
    expect(selected()).toEqual(['Row 0', 'Row 1', 'Row 2', 'Row 4']);
    clock.advance(1);
    await user.dblClick(screen.getByText('Row 5'));
    expect([selected(), open.mock.calls.length]).toEqual([['Row 5'], 1]);
  });

  test('Shift and the arrows work on rows that are links', async () => {
    const links = (
      <Q.ForEach data={names(5)}>
        {(name) => <Q.NavigationLink value={name}>{name}</Q.NavigationLink>}
      </Q.ForEach>
    );
    const { user, selected, choose, clickWith } = show(links);
    await choose('Row 0');
    await user.keyboard('{ArrowDown}');
    await clickWith('Shift', 'Row 3');
    expect(selected()).toEqual(['Row 1', 'Row 2', 'Row 3']);
  });

  test('a double click and Enter perform the primary action, and a click does not', async () => {
    const clock = stoppedClock();
    const onPrimaryAction = vi.fn();
    const { user, choose } = show(rowsOf(names(4)), { onPrimaryAction });
    await choose('Row 0');
    clock.advance(1);
    await user.dblClick(screen.getByText('Row 2'));
    await user.keyboard('{ArrowDown}{Enter}');
    expect(onPrimaryAction.mock.calls).toEqual([['Row 2'], ['Row 3']]);
  });

  test('Right and Left open and close a DisclosureGroup, and lead out of it', async () => {
    const groups = (
      <Q.ForEach data={['A', 'B']}>
        {(name) => <Q.DisclosureGroup label={name}>{rowsOf(names(2, name))}</Q.DisclosureGroup>}
      </Q.ForEach>
    );
    const { user } = show(groups);
    await user.keyboard('{Tab}{ArrowRight}{ArrowRight}');
    expect(row('A 0')).toHaveFocus();
    await user.keyboard('{ArrowDown}{ArrowLeft}{ArrowLeft}');
    expect(row('A')).toHaveFocus();
    expect(button('A')).toHaveAttribute('aria-expanded', 'false');
  });

  describe('a thousand rows', () => {
    const mounted = new Set();
    function Counted({ name, modifiers }) {
      useEffect(() => void mounted.add(name), [name]);
      return <Q.Text modifiers={modifiers}>{name}</Q.Text>;
    }
    const counted = (data) => (
      <Q.ForEach data={data}>{(name) => <Counted name={name} />}</Q.ForEach>
    );
    const part = (index, size) => names(1000).slice(index * size, (index + 1) * size);
    const WithOwnId = ({ index }) => (
      <Counted name={`Row ${index}`} modifiers={[Q.id(`Row ${index}`)]} />
    );
    const Part = ({ index }) => (
      <Q.Section header={`Part ${index}`}>{counted(part(index, 10))}</Q.Section>
    );
    const each = (count, build) => <Q.ForEach data={range(0, count)}>{build}</Q.ForEach>;

    const READABLE = {
      'one ForEach': counted(names(1000)),
      'two Sections': [0, 1].map((index) => (
        <Q.Section key={index}>{counted(part(index, 500))}</Q.Section>
      )),
      'Sections in a ForEach': each(100, (index) => (
        <Q.Section header="Part">{counted(part(index, 10))}</Q.Section>
      )),
      'rows with id()': each(1000, (index) => (
        <Counted name={`Row ${index}`} modifiers={[Q.id(`Row ${index}`)]} />
      )),
    };
    const HIDDEN = {
      'components that hold id()': each(1000, (index) => <WithOwnId index={index} />),
      'components that hold Sections': each(100, (index) => <Part index={index} />),
    };

    test.each(Object.entries({ ...READABLE, ...HIDDEN }))(
      'End mounts only what is shown, of %s',
      async (_, rows) => {
        mounted.clear();
        const { user, selected, choose } = show(rows);
        await choose('Row 1');
        await user.keyboard('{End}');
        expect(selected()).toEqual(['Row 999']);
        expect(row('Row 999')).toHaveFocus();
        await user.keyboard('{ArrowUp}{Home}');
        expect(row('Row 0')).toHaveFocus();
        expect(mounted.size).toBeLessThan(70);
      },
    );

    test.each(Object.entries({ ...READABLE, ...HIDDEN }))(
      'Command-A and a range select all of %s',
      async (name, rows) => {
        mounted.clear();
        const { user, selected, choose } = show(rows);
        await choose('Row 1');
        await user.keyboard('{Meta>}a{/Meta}');
        expect(selected()).toEqual(names(1000));
        await user.keyboard('{Shift>}{End}{/Shift}');
        expect(selected()).toEqual(names(1000).slice(1));
        expect(mounted.size < 70).toBe(name in READABLE);
      },
    );
  });
});
