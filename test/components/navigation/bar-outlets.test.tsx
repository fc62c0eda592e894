import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { Flow } from '../../../components/scrolling/lazy/flow.ts';
import { keyOfElement } from '../../../renderer/paint/index.ts';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';

const items = Q.toolbar({
  trailing: <Q.Text>Edit</Q.Text>,
  bottomBar: <Q.Text>Compose</Q.Text>,
});

const page = (modifiers) => (
  <Q.NavigationStack>
    <Q.List modifiers={[Q.navigationTitle('Inbox'), modifiers]}>
      <Q.Text>Row</Q.Text>
    </Q.List>
  </Q.NavigationStack>
);

const countOutlets = (node) =>
  node
    .childViews()
    .reduce((sum, each) => sum + countOutlets(each), Number(node.base.link.name === 'Outlet'));

test('a page has places for toolbars only once a view needs one', () => {
  const { rerender } = showInHost(page());
  const { root } = keyOfElement(screen.getByText('Row')).node.tree;
  const before = ['Inbox', 'Row'].map((text) => screen.getByText(text));
  const frames = before.map((element) => frameOf(element));
  expect(countOutlets(root)).toBe(0);
  rerender(page(items));
  expect(countOutlets(root)).toBe(6);
  expect(screen.getByText('Inbox')).toBe(before[0]);
  expect(screen.getByText('Row')).toBe(before[1]);
  expect(before.map((element) => frameOf(element))).toEqual(frames);
});

test('the first items of a toolbar fade in as any view does, and their places do not', () => {
  const clock = stoppedClock();
  let show;
  function Inbox() {
    const [hasItems, set] = useState(false);
    show = () => set(true);
    return page(hasItems && items);
  }
  showInHost(<Inbox />);
  act(() => Q.withAnimation(Q.Animation.linear({ duration: 1 }), show));
  act(() => clock.advance(0.5));
  for (const text of ['Edit', 'Compose'])
    expect(Number(screen.getByText(text).style.opacity)).toBeCloseTo(0.5);
});

test('the rows of a list under a large title are dealt out once', () => {
  const addCell = vi.spyOn(Flow.prototype, 'addCell');
  showInHost(page());
  expect(addCell).toHaveBeenCalledTimes(1);
});
