import { fireEvent, screen, within } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const DISHES = [
  { id: 'a', name: 'Laksa', price: 12, note: '=1+1' },
  { id: 'b', name: 'Éclair', price: -4.5, note: 'two\tparts' },
  { id: 'c', name: 'Falafel', price: 7, note: 'say "hi"' },
];

function Dishes({ data = DISHES, initial = new Set(), children, ...props }) {
  const [selection, setSelection] = useState(initial);
  const [sortOrder, setSortOrder] = useState([]);
  return (
    <Q.Table
      data={Q.sortedUsing(data, sortOrder)}
      {...{ selection, sortOrder }}
      onSelectionChange={setSelection}
      onSortOrderChange={setSortOrder}
      {...props}
    >
      <Q.TableColumn title="Name" value="name" />
      <Q.TableColumn title="Price" value={({ price }) => price} width={100} alignment="trailing" />
      {children ?? (
        <Q.TableColumn title="Note">{({ note }) => <Q.Text>{note}</Q.Text>}</Q.TableColumn>
      )}
    </Q.Table>
  );
}

const header = (name) => screen.getByRole('columnheader', { name });
const cell = (name) => screen.getByRole('gridcell', { name });
const rowOf = (name) => cell(name).closest('[role=row]');
const nameIn = (row) => within(row).getAllByRole('gridcell')[0].textContent;
const names = () => screen.getAllByRole('row').slice(1).map(nameIn);
const selected = () => screen.queryAllByRole('row', { selected: true }).map(nameIn);
const widths = () =>
  screen.getAllByRole('columnheader').map((each) => Math.round(frameOf(each).width));

function copied() {
  const setData = vi.fn();
  fireEvent.copy(document.body, { clipboardData: { setData } });
  return setData.mock.calls[0]?.[1];
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (view, width = 816) => showInHost(view, { painter, width, height: 400 });

  test('it is one grid with headers and true counts, of which few rows are built', async () => {
    const data = range(0, 100_000).map((id) => ({ id, name: `Dish ${id}`, price: id }));
    const { user } = show(<Dishes data={data} modifiers={[Q.accessibilityLabel('Menu')]} />);
    expect(screen.getByRole('grid', { name: 'Menu' })).toHaveAttribute('aria-rowcount', '100001');
    expect(screen.getAllByRole('row').length).toBeLessThan(20);
    expect(
      screen
        .getAllByRole('row')
        .slice(0, 2)
        .map((row) => row.getAttribute('aria-rowindex')),
    ).toEqual(['1', '2']);
    await user.tab();
    await user.keyboard('{ArrowRight}{ArrowRight}{Control>}{End}{/Control}');
    expect(cell('99999')).toHaveFocus();
    expect(rowOf('99999')).toHaveAttribute('aria-rowindex', '100001');
    expect(frameOf(header('Name')).y).toBe(0);
  });

  test('columns share the width, align their cells, and scroll once they are at their least', () => {
    const wide = (
      <Q.TableColumn title="Note" value="note" width={{ min: 400, ideal: 450, max: 480 }} />
    );
    const { rerender } = show(<Dishes />);
    expect(widths()).toEqual([350, 100, 350]);
    const price = frameOf(screen.getByText('12'));
    expect([price.x + price.width, frameOf(screen.getByText('Laksa')).x]).toEqual([450, 16]);
    rerender(<Dishes>{wide}</Dishes>);
    expect(widths()).toEqual([220, 100, 480]);
    rerender(<Dishes modifiers={[Q.frame({ width: 400 })]}>{wide}</Dishes>);
    expect(widths()).toEqual([100, 100, 400]);
  });

  test('from right to left, the first column is at the right', () => {
    show(<Dishes modifiers={[Q.environment('layoutDirection', 'rightToLeft')]} />);
    expect([frameOf(header('Name')).x, frameOf(cell('Laksa')).x]).toEqual([458, 458]);
  });

  test('a header sorts, and then turns the order round', async () => {
    const { user } = show(<Dishes />);
    const sorts = () =>
      screen.getAllByRole('columnheader').map((each) => each.getAttribute('aria-sort'));
    await user.click(button('Name'));
    expect([names(), sorts()]).toEqual([
      ['Éclair', 'Falafel', 'Laksa'],
      ['ascending', 'none', null],
    ]);
    await user.click(button('Price'));
    await user.click(button('Price'));
    expect([names(), sorts()]).toEqual([
      ['Laksa', 'Falafel', 'Éclair'],
      ['none', 'descending', null],
    ]);
  });

  test('the keys are those of a grid, which is one tab stop', async () => {
    const onPress = vi.fn();
    const { user } = show(
      <Dishes>
        <Q.TableColumn title="Order">
          {({ id }) => <Q.Button onPress={() => onPress(id)}>Order {id}</Q.Button>}
        </Q.TableColumn>
      </Dishes>,
    );
    const after = async (keys) => (await user.keyboard(keys), document.activeElement);
    await user.tab();
    expect(rowOf('Laksa')).toHaveFocus();
    expect(await after('{ArrowRight}{ArrowRight}{ArrowDown}')).toBe(cell('-4.5'));
    expect(selected()).toEqual(['Éclair']);
    expect(await after('{End}{ArrowDown}{Enter}')).toBe(button('Order c'));
    expect(onPress.mock.calls).toEqual([['c']]);
    expect(await after('{Home}')).toBe(cell('Falafel'));
    expect(await after('{ArrowUp}{ArrowUp}{ArrowUp}')).toBe(button('Name'));
    expect(await after('{End}')).toBe(header('Order'));
    expect(await after('{ArrowLeft}{Enter}')).toBe(button('Price'));
    expect(await after('{ArrowDown}')).toBe(cell('-4.5'));
    await after('l');
    expect(selected()).toEqual(['Laksa']);
    await user.tab();
    expect(document.body).toHaveFocus();
  });

  test('the keyboard and the pointer resize a column, whose edge follows them', async () => {
    const { user } = show(<Dishes />);
    button('Name').focus();
    await user.keyboard('{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}');
    expect(widths()).toEqual([330, 100, 370]);
    const target = screen.getByRole('separator', { name: 'Resize column, Name' });
    const at = (clientX) => ({ target, coords: { clientX, clientY: 20 } });
    await user.pointer([
      { keys: '[MouseLeft>]', ...at(334) },
      at(300),
      at(10),
      { keys: '[/MouseLeft]' },
    ]);
    expect(widths()).toEqual([100, 100, 600]);
    expect(header('Name')).toHaveAttribute('aria-sort', 'none');
    expect(within(header('Price')).queryByRole('separator')).toBeNull();
  });

  test('one row or several are selected, and a double click or Enter is the primary action', async () => {
    const onPrimaryAction = vi.fn();
    const { user, rerender } = show(<Dishes onPrimaryAction={onPrimaryAction} />);
    await user.click(cell('Laksa'));
    await user.keyboard('{Shift>}{ArrowDown}{/Shift}');
    expect(selected()).toEqual(['Laksa', 'Éclair']);
    await user.dblClick(cell('7'));
    await user.keyboard('{ArrowRight}{ArrowUp}{Enter}');
    expect(onPrimaryAction.mock.calls).toEqual([['c'], ['b']]);
    rerender(<Dishes key="single" initial={null} />);
    await user.click(cell('Laksa'));
    await user.keyboard('{Shift>}{ArrowDown}{/Shift}');
    expect(selected()).toEqual(['Éclair']);
  });

  test('the menu is for the selection, or for a row outside it', async () => {
    const clock = stoppedClock();
    const menu = (ids) => <Q.Button>Delete {[...ids].join()}</Q.Button>;
    const { user } = show(<Dishes initial={new Set(['a', 'b'])} contextMenu={menu} />);
    for (const [name, item] of [
      ['Laksa', 'Delete a,b'],
      ['Falafel', 'Delete c'],
    ]) {
      await user.pointer({ keys: '[MouseRight]', target: cell(name) });
      expect(screen.getByRole('menuitem')).toHaveTextContent(item);
      await user.keyboard('{Escape}');
      clock.advance(1);
    }
    expect(within(rowOf('Laksa')).getAllByRole('gridcell')).toHaveLength(3);
  });

  test('copying gives cells for a spreadsheet, in which a formula stays text', async () => {
    const { user } = show(<Dishes />);
    await user.tab();
    expect(copied()).toBeUndefined();
    await user.keyboard('{Control>}a{/Control}');
    expect(copied()).toBe(`Laksa\t12\t'=1+1\nÉclair\t-4.5\t"two\tparts"\nFalafel\t7\t"say ""hi"""`);
    await user.tab();
    expect(copied()).toBeUndefined();
  });

  test('with no rows it shows its empty state, and Tab reaches the header', async () => {
    const { user } = show(<Dishes data={[]} emptyState="Nothing here" />);
    expect(screen.getByText('Nothing here')).toBeInTheDocument();
    await user.tab();
    await user.keyboard('{ArrowDown}{ArrowRight}');
    expect(button('Price')).toHaveFocus();
  });

  test('at a compact width it shows its first column', () => {
    show(<Dishes />, 390);
    expect(screen.queryByRole('columnheader')).toBeNull();
    expect(screen.getAllByRole('gridcell').map((each) => each.textContent)).toEqual([
      'Laksa',
      'Éclair',
      'Falafel',
    ]);
    expect(screen.getByRole('grid')).toHaveAttribute('aria-rowcount', '3');
    expect(rowOf('Laksa')).toHaveAttribute('aria-rowindex', '1');
  });

  test('with children it is a tree', async () => {
    const clock = stoppedClock();
    const data = [{ id: 'set', name: 'Set meal', price: 20, parts: DISHES }];
    const { user } = show(<Dishes data={data} childrenOf={({ parts }) => parts} />);
    await user.tab();
    await user.keyboard('{ArrowRight}{ArrowDown}');
    clock.advance(1);
    expect(screen.getByRole('treegrid')).toHaveAttribute('aria-rowcount', '5');
    expect(rowOf('Laksa')).toHaveAttribute('aria-level', '2');
    expect(frameOf(screen.getByText('Laksa')).x - frameOf(screen.getByText('Set meal')).x).toBe(20);
    await user.click(button('Collapse'));
    clock.advance(1);
    expect(names()).toEqual(['Set meal']);
  });

  test('modifiers reach whole rows, and the bordered style has closer ones', async () => {
    const { user, rerender } = show(
      <Dishes rowModifiers={({ id }) => [Q.disabled(id === 'b'), Q.draggable('text', id)]} />,
    );
    await user.tab();
    await user.keyboard('{ArrowDown}');
    expect(selected()).toEqual(['Falafel']);
    expect(button(/^Drag Falafel/).closest('[role=gridcell]')).not.toBeNull();
    expect(frameOf(rowOf('Laksa')).height).toBe(44);
    rerender(<Dishes modifiers={[Q.tableStyle('bordered')]} />);
    expect(frameOf(rowOf('Laksa')).height).toBe(32);
  });
});

const name = <Q.TableColumn title="Name" value="name" />;
test.each([
  [
    <Q.Table data={DISHES}>{[]}</Q.Table>,
    '<Table>: it has no columns. Put a <TableColumn> inside.',
  ],
  [
    <Q.Table data={DISHES}>Name</Q.Table>,
    '<Table>: one of its children is "Name". Pass <TableColumn> elements',
  ],
  [<Q.Table>{name}</Q.Table>, '<Table>: data is undefined. Pass an array.'],
  [<Q.Table data={[{}]}>{name}</Q.Table>, '<Table>: an id is undefined.'],
  [
    <Q.Table data={[]} selection={['a']}>
      {name}
    </Q.Table>,
    '<Table>: selection is ["a"]. Pass an id, null, or a Set',
  ],
  [
    <Q.Table data={[]}>
      {name}
      {name}
    </Q.Table>,
    '<Table>: two columns have the id "name".',
  ],
  [
    <Q.Table data={[]}>
      <Q.TableColumn title="Name" />
    </Q.Table>,
    '<TableColumn>: the column "Name" has nothing to show.',
  ],
  [name, '<TableColumn>: it is not a child of a Table.'],
])('a mistake is named (%#)', (view, message) => expect(refusalOf(view)).toContain(message));
