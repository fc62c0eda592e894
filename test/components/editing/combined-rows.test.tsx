import { act, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const action = (name) => Q.swipeActions(<Q.Button>{name}</Q.Button>);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('the swipe actions of one edge add up, with the first at the edge', () => {
    const clock = stoppedClock();
    showInHost(
      <Q.List modifiers={[Q.listStyle('plain')]}>
        <Q.Text modifiers={[action('First'), action('Second')]}>Row</Q.Text>
      </Q.List>,
      { painter },
    );
    act(() => button('First').focus());
    clock.advance(2);
    const [first, second] = [button('First'), button('Second')].map(frameOf);
    expect(first.x + first.width).toBeCloseTo(354);
    expect(second.x + second.width).toBeCloseTo(first.x - 6);
  });

  test('the children of a DisclosureGroup are not selected with their item', async () => {
    const onChange = vi.fn();
    const { user } = showInHost(
      <Q.List modifiers={[Q.listSelection({ value: 'Fruit', onChange })]}>
        <Q.ForEach data={['Fruit']}>
          {(name) => (
            <Q.DisclosureGroup label={name} isExpanded>
              <Q.Text>Plain</Q.Text>
              <Q.Text modifiers={[Q.id('fig')]}>Fig</Q.Text>
            </Q.DisclosureGroup>
          )}
        </Q.ForEach>
      </Q.List>,
      { painter },
    );
    expect(screen.getByRole('row', { selected: true })).toHaveTextContent('Fruit');
    await user.click(screen.getByText('Plain'));
    await user.click(screen.getByText('Fig'));
    expect(onChange.mock.calls).toEqual([['fig']]);
  });
});

test.each([
  [Q.HStack, [], /only a part of its row/],
  [Q.Group, [action('Outer')], /own actions on this edge replace these/],
])('swipe actions that cannot work as they are written say so (%#)', (Around, outer, message) => {
  showInHost(
    <Q.List>
      <Around modifiers={outer}>
        <Q.Text modifiers={[action('Inner')]}>Row</Q.Text>
      </Around>
    </Q.List>,
  );
  expect(takeMessages()).toEqual([expect.stringMatching(message)]);
  expect(screen.queryByRole('button', { name: 'Outer' })).toBeNull();
});
