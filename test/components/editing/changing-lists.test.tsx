import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { Chores } from '../../support/chores.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const rowsOf = (data, modifiers = () => []) => (
  <Q.ForEach data={data}>{(name) => <Q.Text modifiers={modifiers(name)}>{name}</Q.Text>}</Q.ForEach>
);
const names = (count, prefix = 'Row') => range(0, count).map((index) => `${prefix} ${index}`);
const row = (name) => screen.getByRole('row', { name });
const buttons = (name) => screen.getAllByRole('button', { name });
const focus = (element) => act(() => element.focus());

const groups = (modifiers, inner) => (
  <Q.ForEach data={['A', 'B']} modifiers={modifiers}>
    {(group) => (
      <Q.DisclosureGroup label={group} isExpanded>
        <Q.Group modifiers={inner}>{rowsOf(names(2, group))}</Q.Group>
      </Q.DisclosureGroup>
    )}
  </Q.ForEach>
);

function Selecting({ initial, log = [], children }) {
  const [value, setValue] = useState(initial);
  const onChange = (next) => {
    log.push(next);
    setValue(next);
  };
  return <Q.List modifiers={[Q.listSelection({ value, onChange })]}>{children}</Q.List>;
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (views, props) => showInHost(views, { painter, ...props });

  test('the rows of a nested ForEach neither delete nor move an item of the outer one', () => {
    const editing = [Q.onDelete(vi.fn()), Q.onMove(vi.fn())];
    const { rerender } = show(<Q.List>{groups(editing)}</Q.List>);
    expect(buttons('Delete')).toHaveLength(2);
    rerender(<Q.List modifiers={[Q.editMode(true)]}>{groups(editing)}</Q.List>);
    expect([buttons('Remove').length, buttons('Reorder').length]).toEqual([2, 2]);
  });

  test('nested ForEaches that both delete each get their own index', () => {
    const [outer, inner] = [vi.fn(), vi.fn()];
    show(
      <Q.List>
        <Q.ForEach data={['A', 'B']} modifiers={[Q.onDelete(outer)]}>
          {(group) => (
            <Q.DisclosureGroup label={group} isExpanded>
              <Q.ForEach data={names(2, group)} modifiers={[Q.onDelete(inner)]}>
                {(name) => <Q.Text>{name}</Q.Text>}
              </Q.ForEach>
            </Q.DisclosureGroup>
          )}
        </Q.ForEach>
      </Q.List>,
    );
    for (const index of [3, 4]) act(() => buttons('Delete')[index].click());
    expect([outer.mock.calls, inner.mock.calls]).toEqual([[[1]], [[0]]]);
  });

  test('a row that is deleted hands the focus to the next', async () => {
    const clock = stoppedClock();
    const { user } = show(<Chores />);
    focus(buttons('Delete')[1]);
    clock.advance(2);
    await user.keyboard('{Enter}');
    clock.advance(2);
    expect(document.activeElement).toBe(screen.getByText('Chore 2').closest('[role=listitem]'));
  });

  test('the last row of all hands it to the list', async () => {
    const clock = stoppedClock();
    const { user, container } = show(<Chores count={1} />);
    focus(buttons('Delete')[0]);
    clock.advance(2);
    await user.keyboard('{Enter}');
    clock.advance(2);
    expect(container.querySelector('.quoin-scroller')).toHaveFocus();
  });

  test('the only row of a section hands it to the next section', async () => {
    const list = (first) => (
      <Q.List>
        <Q.Section>{first && <Q.Button>First</Q.Button>}</Q.Section>
        <Q.Section>{rowsOf(names(2))}</Q.Section>
      </Q.List>
    );
    const { rerender } = show(list(true));
    focus(button('First'));
    await act(async () => rerender(list(false)));
    expect(document.activeElement).toBe(screen.getByText('Row 0').closest('[role=listitem]'));
  });

  test('a row that its menu deletes hands the focus to the next', async () => {
    function Notes() {
      const [notes, setNotes] = useState(names(3));
      const remove = (name) => setNotes(notes.filter((each) => each !== name));
      const menu = (name) => [
        Q.contextMenu(<Q.Button onPress={() => remove(name)}>Delete</Q.Button>),
      ];
      return <Q.List>{rowsOf(notes, menu)}</Q.List>;
    }
    const { user } = show(<Notes />);
    await user.keyboard('{Tab}{Enter}');
    await user.click(screen.getByRole('menuitem'));
    expect(document.activeElement).toBe(screen.getByText('Row 1').closest('[role=listitem]'));
  });

  test.each(['Gone', 'Row 200', null])('Tab finds a row while %s is selected', async (initial) => {
    const { user } = show(
      <Selecting initial={initial}>
        <Q.Text>Intro</Q.Text>
        {rowsOf(names(300))}
      </Selecting>,
    );
    expect(
      screen.getAllByRole('row').filter((each) => each.getAttribute('tabindex') === '0'),
    ).toEqual([row('Row 0')]);
    focus(row('Row 0'));
    await user.keyboard('{ArrowDown}');
    expect(row('Row 1').tabIndex).toBe(0);
  });

  test.each([
    [
      'Sections',
      <Q.ForEach key="sections" data={range(0, 30)}>
        {(group) => <Q.Section header={`Group ${group}`}>{rowsOf(names(5, group))}</Q.Section>}
      </Q.ForEach>,
      '29 4',
      '29 4',
    ],
    ['ids of their own', rowsOf(names(150), (name) => [Q.id(`#${name}`)]), 'Row 149', '#Row 149'],
  ])('Command-A and End reach unbuilt rows with %s', async (_, rows, name, id) => {
    const log = [];
    const { user } = show(
      <Selecting initial={new Set()} log={log}>
        {rows}
      </Selecting>,
    );
    focus(screen.getAllByRole('row')[0]);
    await user.keyboard('{Control>}a{/Control}');
    expect(log.at(-1).size).toBe(150);
    expect(screen.getAllByRole('row').length).toBeLessThan(50);
    await user.keyboard('{End}');
    expect(log.at(-1)).toEqual(new Set([id]));
    expect(document.activeElement).toBe(row(name));
  });

  test('the arrow keys go through the children of a DisclosureGroup', async () => {
    const log = [];
    const { user } = show(
      <Selecting initial="A 0" log={log}>
        {groups()}
      </Selecting>,
    );
    focus(row('A 0'));
    await user.keyboard('{ArrowDown}{ArrowDown}{ArrowDown}');
    expect(log).toEqual(['A 1', 'B', 'B 0']);
  });

  test('Enter on a selectable row follows its link, unless the list is being edited', async () => {
    const onPathChange = vi.fn();
    const stack = (isEditing) => (
      <Q.NavigationStack
        path={[]}
        onPathChange={onPathChange}
        destination={() => null}
        modifiers={[Q.editMode(isEditing)]}
      >
        <Selecting initial={null}>
          <Q.ForEach data={names(2)}>
            {(name) => <Q.NavigationLink value={name}>{name}</Q.NavigationLink>}
          </Q.ForEach>
        </Selecting>
      </Q.NavigationStack>
    );
    const { user, rerender } = show(stack(true));
    await user.click(button('Row 0'));
    rerender(stack(false));
    focus(row('Row 1'));
    await user.keyboard('{Enter}');
    expect(onPathChange.mock.calls).toEqual([[['Row 1']]]);
  });

  test('a field keeps the focus when its split view unfolds', async () => {
    const split = (sizeClass) => (
      <Q.NavigationSplitView
        sidebar={<Selecting initial={null}>{rowsOf(names(2))}</Selecting>}
        detail={<Q.TextField label="Note" value="" onChange={vi.fn()} />}
        modifiers={[Q.environment('horizontalSizeClass', sizeClass)]}
      />
    );
    const clock = stoppedClock();
    const { user, rerender } = show(split('compact'), { width: 800 });
    focus(row('Row 0'));
    await user.keyboard('{Enter}');
    clock.advance(2);
    focus(screen.getByRole('textbox'));
    rerender(split('regular'));
    expect(document.activeElement).toBe(screen.getByRole('textbox'));
  });

  test('scrollPosition waits for its row to load', () => {
    const list = (count) => (
      <Q.List modifiers={[Q.scrollPosition({ value: 'Row 200' })]}>{rowsOf(names(count))}</Q.List>
    );
    show(list(0)).rerender(list(500));
    expect(frameOf(screen.getByText('Row 200')).y).toBeLessThan(60);
  });
});

test('new words in a search show the results from the first', () => {
  const list = (value) => (
    <Q.List modifiers={[Q.testID('list'), Q.searchable({ value, onChange() {} })]}>
      {rowsOf(
        names(300).filter((name) => name.includes(value)),
        (name) => [Q.testID(name)],
      )}
    </Q.List>
  );
  const result = layout(list(''), { width: 360, height: 600 });
  result.scroll('list', { y: 900 });
  result.rerender(list('1'));
  expect(result.frame('Row 1').y).toBeGreaterThan(0);
  expect(result.frame('Row 1').y).toBeLessThan(120);
});

test('the bottom bar keeps to one line in large type', () => {
  const status = <Q.Text modifiers={[Q.testID('status')]}>Updated just now, at last</Q.Text>;
  const { lines } = layout(
    <Q.NavigationStack modifiers={[Q.environment('dynamicTypeSize', 'accessibility3')]}>
      <Q.List modifiers={[Q.toolbar({ bottomBar: status })]} />
    </Q.NavigationStack>,
    { width: 360, height: 600 },
  );
  expect(lines('status')).toEqual(['Updated just now, at last']);
});
