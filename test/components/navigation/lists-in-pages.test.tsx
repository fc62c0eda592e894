import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const BAR = 54;
const rows = (count) => (
  <Q.ForEach data={range(0, count)}>{(row) => <Q.Text>{`Row ${row}`}</Q.Text>}</Q.ForEach>
);
const deeper = <Q.NavigationLink value="deep">Go</Q.NavigationLink>;
const destination = () => <Q.Text modifiers={[Q.navigationTitle('Deep')]}>Pushed</Q.Text>;

function Search({ View, ...props }) {
  const [value, onChange] = useState('');
  return <View {...props} modifiers={[Q.searchable({ value, onChange })]} />;
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (views, props) => showInHost(views, { painter, ...props });
  const underTitle = (modifiers, content) => (
    <Q.NavigationStack>
      <Q.List modifiers={[Q.listStyle('plain'), Q.navigationTitle('Title'), modifiers]}>
        {content}
      </Q.List>
    </Q.NavigationStack>
  );
  const topOf = (text) => frameOf(screen.getByText(text).closest('[role=listitem]')).y;

  test('a row is scrolled to the bar that is left of a large title', () => {
    const onChange = vi.fn();
    const at = (value) => underTitle(Q.scrollPosition({ value, onChange }), rows(200));
    const { rerender, container } = show(at(0));
    expect(topOf('Row 0')).toBeGreaterThan(BAR + 40);
    rerender(at(50));
    expect(topOf('Row 50')).toBeCloseTo(BAR);

    const scroller = container.querySelector('.quoin-scroller');
    scroll(scroller, { y: scroller.scrollTop + 2 * (topOf('Row 51') - BAR) });
    expect(onChange.mock.calls).toEqual([[52]]);
  });

  test('a header is pinned to that bar', () => {
    const { container } = show(underTitle([], <Q.Section header="A">{rows(200)}</Q.Section>));
    const pinnedAt = () =>
      screen.getByText('A').closest('[style*=sticky], .quoin-track > *').style.top;
    scroll(container.querySelector('.quoin-scroller'), { y: 500 });
    expect(pinnedAt()).toBe(`${BAR}px`);
  });

  const contacts = (
    <Q.ForEach data={range(0, 60)}>
      {(letter) => (
        <Q.Section header={`Letter ${letter}`}>
          <Q.ForEach data={range(0, 20).map((row) => `Name ${letter}.${row}`)}>
            {(name) => <Q.Text>{name}</Q.Text>}
          </Q.ForEach>
        </Q.Section>
      )}
    </Q.ForEach>
  );
  const headerHeight = (letter) => frameOf(screen.getByRole('heading', { name: letter })).height;

  test('scrollPosition finds a row in a section that is not built', () => {
    const at = (value) => underTitle(Q.scrollPosition({ value }), contacts);
    const { rerender } = show(at('Name 50.7'));
    expect(topOf('Name 50.7') - BAR).toBeLessThan(3 * headerHeight('Letter 50'));
    expect(topOf('Name 50.7')).toBeGreaterThanOrEqual(BAR);
    rerender(at('Name 3.10'));
    const top = topOf('Name 3.10');
    expect(top).toBeLessThan(200);
    rerender(at('Nobody'));
    expect(topOf('Name 3.10')).toBeCloseTo(top);
    expect(screen.queryByText('Letter 50')).toBeNull();
  });

  test('so does scrollTo', () => {
    let proxy;
    show(
      <Q.ScrollViewReader>
        {(given) => (proxy = given) && underTitle([], contacts)}
      </Q.ScrollViewReader>,
    );
    act(() => proxy.scrollTo('Name 41.3', 'top'));
    expect(topOf('Name 41.3')).toBeLessThan(200);
    act(() => proxy.scrollTo('Nobody'));
    expect(takeMessages()).toEqual([expect.stringContaining('the id "Nobody"')]);
  });

  test('a search field on the stack itself belongs to the root page', async () => {
    const clock = stoppedClock();
    const { user } = show(
      <Search View={Q.NavigationStack} destination={destination}>
        <Q.List modifiers={[Q.navigationTitle('Title')]}>{deeper}</Q.List>
      </Search>,
    );
    const field = screen.getByRole('searchbox');
    expect(frameOf(field).y).toBeGreaterThan(frameOf(screen.getByRole('heading')).y);
    await user.type(field, 'fig');
    expect(field).toHaveValue('fig');
    await user.click(button('Go'));
    clock.advance(2);
    expect(screen.queryByRole('searchbox')).toBeNull();
  });

  test.each([
    ['a list', (list) => list],
    ['a stack', (list) => <Q.NavigationStack>{list}</Q.NavigationStack>],
  ])('one on a split view belongs to a sidebar that is %s', (_, wrap) => {
    const columns = { sidebar: wrap(<Q.List>{rows(2)}</Q.List>), detail: wrap(<Q.List />) };
    show(<Search View={Q.NavigationSplitView} {...columns} />, { width: 900 });
    const { x, width } = frameOf(screen.getByRole('searchbox'));
    expect(x + width).toBeLessThan(280);
  });

  test.each(['Row 0', 'Row 1'])(
    'a click on %s of a sidebar takes the detail back to its root',
    async (name) => {
      function Split() {
        const [value, onChange] = useState(0);
        return (
          <Q.NavigationSplitView
            sidebar={<Q.List modifiers={[Q.listSelection({ value, onChange })]}>{rows(2)}</Q.List>}
            detail={<Q.NavigationStack destination={destination}>{deeper}</Q.NavigationStack>}
          />
        );
      }
      const clock = stoppedClock();
      const { user } = show(<Split />, { width: 900 });
      const press = async (text) => {
        await user.click(screen.getByText(text));
        clock.advance(2);
      };
      await press('Go');
      expect(screen.getByText('Pushed')).toBeInTheDocument();
      await press(name);
      expect(screen.queryByText('Pushed')).toBeNull();
      expect(screen.getByRole('row', { name })).toHaveFocus();
    },
  );
});
