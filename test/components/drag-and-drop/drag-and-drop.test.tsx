import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const CARD = Q.transferType('card');
const box = Q.frame({ width: 100, height: 50 });
const text = (name) => screen.getByText(String(name));

const Card = ({ name, type = CARD }) => (
  <Q.Text modifiers={[box, Q.draggable(type, name)]}>{name}</Q.Text>
);
const Bin = ({ name = 'Bin', type = CARD, ...options }) => (
  <Q.Text modifiers={[box, Q.dropDestination(type, { onDrop() {}, ...options })]}>{name}</Q.Text>
);

function Tiles({ count = 9, onInsert, Container = Q.LazyVGrid }) {
  const [tiles, setTiles] = useState(range(0, count));
  const insert = (items, index) => {
    onInsert(items, index);
    setTiles(tiles.filter((each) => !items.includes(each)).toSpliced(index, 0, ...items));
  };
  const columns = Container === Q.LazyVGrid && { columns: range(0, 3).map(() => ({ size: 100 })) };
  return (
    <Container {...columns}>
      <Q.ForEach data={tiles} modifiers={[Q.dropDestination(CARD, { onInsert: insert })]}>
        {(tile) => <Card name={tile} />}
      </Q.ForEach>
    </Container>
  );
}

/** A pointer over the middle of an element, or some way from that. */
function over(target, dx = 0, dy = 0) {
  const { x, y, width, height } = frameOf(target);
  return { target, coords: { clientX: x + width / 2 + dx, clientY: y + height / 2 + dy } };
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(views) {
    const clock = stoppedClock();
    const { user, rerender } = showInHost(views, { painter });
    const settled = async (acting) => {
      await acting;
      await act(async () => clock.advance(1));
    };
    return {
      user,
      clock,
      rerender: (next) => settled(act(async () => rerender(next))),
      keys: (keys) => settled(user.keyboard(keys)),
      lift: (name) =>
        settled(
          user.pointer([{ keys: '[MouseLeft>]', ...over(text(name)) }, over(text(name), 0, 12)]),
        ),
      moveTo: (place) => settled(user.pointer(place)),
      release: () => settled(user.pointer('[/MouseLeft]')),
    };
  }

  test('a mouse takes a payload to a destination of its type', async () => {
    const [onDrop, isTargeted, other] = [vi.fn(), vi.fn(), vi.fn()];
    const { lift, moveTo, release } = show(
      <>
        <Card name="Ace" />
        <Bin name="Other" type="text" onDrop={other} isTargeted={other} />
        <Bin name="Picky" canDrop={([name]) => name !== 'Ace'} onDrop={other} isTargeted={other} />
        <Bin {...{ onDrop, isTargeted }} />
      </>,
    );
    await lift('Ace');
    for (const name of ['Bin', 'Other', 'Picky']) await moveTo(over(text(name)));
    await moveTo(over(text('Bin'), 10, -5));
    await release();
    expect(onDrop.mock.calls).toEqual([
      [['Ace'], { x: expect.closeTo(60), y: expect.closeTo(20) }],
    ]);
    expect(isTargeted.mock.calls.flat()).toEqual([true, false, true, false]);
    expect(other).not.toHaveBeenCalled();
  });

  test.each(['Escape', 'a source that goes', 'a destination that goes'])(
    '%s drops nothing',
    async (cause) => {
      const [onDrop, isTargeted] = [vi.fn(), vi.fn()];
      const scene = (hasCard, hasBin) => (
        <>
          {hasBin ? <Bin {...{ onDrop, isTargeted }} /> : <Q.Spacer />}
          {hasCard && <Card name="Ace" />}
        </>
      );
      const { lift, moveTo, release, keys, rerender } = show(scene(true, true));
      await lift('Ace');
      await moveTo(over(text('Bin')));
      if (cause === 'Escape') await keys('{Escape}');
      else await rerender(scene(!cause.includes('source'), cause.includes('source')));
      expect(isTargeted.mock.calls.flat()).toEqual([true, false]);
      await release();
      expect(onDrop).not.toHaveBeenCalled();
    },
  );

  test('a finger must rest first, and then drags on from a menu that has opened', async () => {
    const onDrop = vi.fn();
    const { user, clock } = show(
      <>
        <Q.Group modifiers={[Q.contextMenu(<Q.Button>Copy</Q.Button>)]}>
          <Card name="Ace" />
        </Q.Group>
        <Bin onDrop={onDrop} />
      </>,
    );
    const drops = [];
    for (const seconds of [0.1, 0.35, 0.8]) {
      const [from, to] = [over(text('Ace')), over(text('Bin'))];
      await user.pointer({ keys: '[TouchA>]', ...from });
      clock.advance(seconds);
      expect(screen.queryByRole('menu') !== null).toBe(seconds > 0.5);
      await user.pointer({ pointerName: 'TouchA', ...to });
      await act(async () => clock.advance(1));
      await user.pointer('[/TouchA]');
      drops.push(onDrop.mock.calls.length);
    }
    expect(drops).toEqual([0, 1, 2]);
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test.each([
    ['a grid', Q.LazyVGrid],
    ['a column', Q.VStack],
    ['a list', Q.List],
  ])('in %s only a drop changes the data', async (_, Container) => {
    const onInsert = vi.fn();
    const { lift, moveTo, release, keys } = show(<Tiles count={6} {...{ onInsert, Container }} />);
    const places = (order) => order.map((tile) => over(text(tile)).coords);
    const [before, goal] = [places([0, 1, 2, 3, 4, 5]), over(text(4))];
    await lift(1);
    await moveTo(goal);
    await keys('{Escape}');
    await release();
    expect(places([0, 1, 2, 3, 4, 5])).toEqual(before);
    await lift(1);
    await release();
    expect(onInsert).not.toHaveBeenCalled();
    await lift(1);
    await moveTo(goal);
    await release();
    expect(onInsert.mock.calls).toEqual([[[1], 4]]);
    expect(places([0, 2, 3, 4, 1, 5])).toEqual(before);
  });

  test.each([
    ['in its JSX', (id) => <Q.Text modifiers={[Q.draggable(CARD, id)]}>{id}</Q.Text>],
    ['in a component', (id) => <Card name={id} />],
  ])('selected rows go along, built or not, with draggable %s', async (_, row) => {
    const onInsert = vi.fn();
    const scene = (data) => (
      <Q.List modifiers={[Q.listSelection({ value: new Set([900, 0, 500, 2]), onChange() {} })]}>
        <Q.ForEach data={data} modifiers={[Q.dropDestination(CARD, { onInsert })]}>
          {row}
        </Q.ForEach>
      </Q.List>
    );
    const { lift, moveTo, release, rerender } = show(scene(range(0, 1000)));
    await lift(2);
    await moveTo(over(text(4), 0, 8));
    await rerender(scene(range(0, 1000).filter((id) => id !== 500)));
    await release();
    expect(onInsert.mock.calls).toEqual([[[0, 2, 900], 3]]);
    expect(screen.getAllByRole('row').length).toBeLessThan(25);
  });

  test('with a mouse, a row that can be dragged is not swiped', async () => {
    const [onDrop, onPress] = [vi.fn(), vi.fn()];
    const { user, moveTo, release } = show(
      <Q.HStack>
        <Bin onDrop={onDrop} />
        <Q.List>
          <Q.Text
            modifiers={[
              Q.swipeActions(<Q.Button onPress={onPress}>Delete</Q.Button>),
              Q.draggable(CARD, 1),
            ]}
          >
            Ace
          </Q.Text>
        </Q.List>
      </Q.HStack>,
    );
    await user.pointer([{ keys: '[MouseLeft>]', ...over(text('Ace')) }, over(text('Ace'), -15)]);
    await moveTo(over(text('Bin')));
    await release();
    expect([onDrop.mock.calls.length, onPress.mock.calls.length]).toEqual([1, 0]);
  });

  test('the keyboard goes from one destination to the next, and is told what happens', async () => {
    const [onDrop, isTargeted, onInsert] = [vi.fn(), vi.fn(), vi.fn()];
    const { user, keys } = show(
      <>
        <Tiles onInsert={onInsert} />
        <Bin {...{ onDrop, isTargeted }} />
      </>,
    );
    const said = (words) =>
      expect.poll(() => document.querySelector('[aria-live]').textContent).toMatch(words);
    await user.tab();
    await keys('{Enter}');
    await said(/^Dragging 1 item\./);
    await keys('{ArrowDown}{ArrowRight}');
    expect(button('Insert after 4')).toHaveFocus();
    await keys('{Enter}');
    expect(onInsert.mock.calls).toEqual([[[0], 4]]);
    expect(button('Drag 0')).toHaveFocus();
    await said('Dropped');
    await keys('{Enter}{Tab}');
    expect(button('Drop on Bin')).toHaveFocus();
    await keys('{Escape}');
    await said('Drag cancelled');
    expect([button('Drag 0'), onDrop.mock.calls, isTargeted.mock.calls.flat()]).toEqual([
      document.activeElement,
      [],
      [true, false],
    ]);
    expect(screen.queryByRole('button', { name: /^(Drop|Insert)/ })).toBeNull();
  });

  test('a screen reader presses one button and then another, in any Host', async () => {
    const onDrop = vi.fn();
    render(
      <>
        <Q.Host painter={painter}>
          <Card name="Ace" />
        </Q.Host>
        <Q.Host painter={painter}>
          <Bin onDrop={onDrop} label="the pile" />
        </Q.Host>
      </>,
    );
    await act(async () => button('Drag Ace').click());
    await act(async () => button('Drop on the pile').click());
    await userEvent.pointer([
      { keys: '[MouseLeft>]', ...over(text('Ace')) },
      over(text('Ace'), 15),
      over(text('Bin')),
      '[/MouseLeft]',
    ]);
    expect(onDrop.mock.calls.map(([items]) => items)).toEqual([['Ace'], ['Ace']]);
  });

  test('files and text come from outside the page', () => {
    const [onDrop, isTargeted] = [vi.fn(), vi.fn()];
    show(
      <>
        <Bin
          name="Files"
          type="files"
          allowedContentTypes={['image/*', '.CSV']}
          {...{ onDrop, isTargeted }}
        />
        <Bin name="Words" type="text" onDrop={onDrop} />
      </>,
    );
    const files = [
      new File([], 'a.png', { type: 'image/png' }),
      new File([], 'b.exe'),
      new File([], 'c.csv'),
    ];
    const withFiles = { dataTransfer: { types: ['Files'], files } };
    expect(fireEvent.dragOver(text('Words'), withFiles)).toBe(true);
    expect(fireEvent.dragOver(text('Files'), withFiles)).toBe(false);
    fireEvent.dragLeave(text('Files'), withFiles);
    expect(isTargeted.mock.calls.flat()).toEqual([true, false]);
    fireEvent.drop(text('Files'), withFiles);
    fireEvent.drop(text('Words'), {
      dataTransfer: { types: ['text/plain'], getData: () => '<b>Hi' },
    });
    expect(onDrop.mock.calls.map(([items]) => items)).toEqual([[files[0], files[2]], ['<b>Hi']]);
  });
});

test.each([
  [
    Q.draggable('card', 1),
    `draggable(): the type is "card". Pass 'text', or what transferType() gives.`,
  ],
  [Q.draggable('text', 1), 'draggable(): the payload is 1. Pass a string'],
  [
    Q.dropDestination(CARD, {}),
    'dropDestination(): it has no handler. Pass one of onDrop and onInsert.',
  ],
  [
    Q.dropDestination(CARD, { onInsert() {} }),
    'onInsert has no items to insert between. Put it on a <ForEach>',
  ],
])('a mistake is named (%#)', (modifier, message) => {
  expect(refusalOf(<Q.Text modifiers={[modifier]}>Ace</Q.Text>)).toContain(message);
});
