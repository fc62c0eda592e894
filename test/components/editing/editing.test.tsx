import {
  Button,
  EditButton,
  ForEach,
  List,
  Text,
  editMode,
  listSelection,
  onDelete,
  onMove,
  swipeActions,
} from 'quoin';
import { useState } from 'react';
import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';
import { Chores } from '../../support/chores.tsx';
function Selecting({ initial, log, isEditing = false, count = 5 }) {
  const [value, setValue] = useState(initial);
  const onChange = (next) => {
    log.push(next instanceof Set ? [...next].sort().join('') : next);
    setValue(next);
  };
  return (
    <List modifiers={[listSelection({ value, onChange }), editMode(isEditing)]}>
      <ForEach data={range(0, count)}>{(row) => <Text>{`Row ${row}`}</Text>}</ForEach>
    </List>
  );
}

const row = (number) => screen.getByRole('row', { name: `Row ${number}` });

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('the keyboard uncovers a row’s actions, and Escape covers them', async () => {
    const clock = stoppedClock();
    const log = [];
    const { user } = showInHost(<Chores log={log} />, { painter });
    const left = () => frameOf(screen.getByText('Chore 0')).x;
    const resting = left();
    act(() => screen.getAllByRole('button', { name: 'Delete' })[0].focus());
    clock.advance(2);
    expect(left()).toBeLessThan(resting - 60);
    await user.keyboard('{Escape}');
    clock.advance(2);
    expect(left()).toBe(resting);
    act(() => screen.getAllByRole('button', { name: 'Delete' })[1].focus());
    clock.advance(2);
    await user.keyboard('{Enter}');
    expect(log).toEqual(['023']);
  });

  test('in edit mode, the sign only uncovers the button that deletes', async () => {
    const clock = stoppedClock();
    const log = [];
    const { user } = showInHost(<Chores isEditing log={log} />, { painter });
    await user.click(screen.getAllByRole('button', { name: 'Remove' })[2]);
    clock.advance(2);
    expect(log).toEqual([]);
    await user.click(button('Delete'));
    expect(log).toEqual(['013']);
  });

  test('the arrow keys and a screen reader’s buttons move a row, and the focus goes with it', async () => {
    const log = [];
    const { user } = showInHost(<Chores isEditing log={log} />, { painter });
    act(() => screen.getAllByRole('button', { name: 'Reorder' })[0].focus());
    await user.keyboard('{ArrowUp}{ArrowDown}{ArrowDown}');
    act(() => screen.getAllByRole('button', { name: 'Move up' })[3].click());
    expect(log).toEqual(['1023', '1203', '1230']);
  });

  test('a row’s own actions replace the one that onDelete implies', () => {
    const own = (chore) => [chore === 0 && swipeActions(<Button>Snooze</Button>)];
    showInHost(<Chores rowModifiers={own} />, { painter });
    expect(screen.getAllByRole('button').map((each) => each.textContent)).toEqual([
      'Snooze',
      'Delete',
      'Delete',
      'Delete',
    ]);
  });

  test('a click and the arrow keys select one row', async () => {
    const log = [];
    const { user } = showInHost(<Selecting initial={null} log={log} />, { painter });
    await user.click(screen.getByText('Row 1'));
    await user.keyboard('{ArrowDown}{End}{ArrowDown}{Home}');
    expect(log).toEqual([1, 2, 4, 0]);
    expect(row(0)).toHaveAttribute('aria-selected', 'true');
    expect(row(0)).toHaveFocus();
  });

  test('Shift selects a range, Command adds a row, and Command-A takes all', async () => {
    const log = [];
    const { user } = showInHost(<Selecting initial={new Set()} log={log} />, { painter });
    await user.click(screen.getByText('Row 1'));
    await user.keyboard('{Shift>}');
    await user.click(screen.getByText('Row 3'));
    await user.keyboard('{/Shift}{Meta>}');
    await user.click(screen.getByText('Row 2'));
    await user.keyboard('a{/Meta}');
    expect(log).toEqual(['1', '123', '13', '01234']);
    expect(screen.getByRole('grid')).toHaveAttribute('aria-multiselectable', 'true');
  });

  test('in edit mode, each tap adds or takes away', async () => {
    const log = [];
    const { user } = showInHost(<Selecting isEditing initial={new Set([0])} log={log} />, {
      painter,
    });
    for (const text of ['Row 2', 'Row 0']) await user.click(screen.getByText(text));
    expect(log).toEqual(['02', '2']);
  });

  test('End reaches a row that is not built yet', async () => {
    const { user } = showInHost(<Selecting count={5000} initial={0} log={[]} />, { painter });
    act(() => row(0).focus());
    await user.keyboard('{End}');
    expect(row(4999)).toHaveFocus();
  });

  test('an EditButton says what it will do', async () => {
    const { user } = showInHost(<Bound control={EditButton} initial={false} />, { painter });
    await user.click(button('Edit'));
    expect(button('Done')).toBeInTheDocument();
  });
});

test.each([
  [<Text modifiers={[onDelete(() => {})]}>A</Text>, /onDelete\(\): there is no list around it/],
  [
    <List>
      <Text modifiers={[onMove(3)]}>A</Text>
    </List>,
    /onMove\(\): the handler is 3\. Pass a function/,
  ],
  [
    <List modifiers={[listSelection({ value: [1], onChange() {} })]} />,
    /value is \[1\]\. Pass an id, null, or a Set/,
  ],
  [<Text modifiers={[swipeActions(null, { edge: 'top' })]}>A</Text>, /edge is "top"/],
  [<List modifiers={[editMode('active')]} />, /isEditing is "active"\. Pass true or false/],
])('bad input is refused (%#)', (views, message) => expect(refusalOf(views)).toMatch(message));
