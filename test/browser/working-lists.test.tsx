import {
  Button,
  Color,
  DatePicker,
  ForEach,
  Host,
  List,
  NavigationSplitView,
  NavigationStack,
  Text,
  contextMenu,
  editMode,
  frame,
  keyboardShortcut,
  listStyle,
  navigationBarBackButtonHidden,
  onMove,
  onTapGesture,
  overlay,
  ready,
  refreshable,
  scrollBounceBehavior,
  scrollDismissesKeyboard,
  searchable,
  swipeActions,
  testID,
} from 'quoin';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { Bound } from '../support/bound.tsx';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS, range } from '../support/views.tsx';
import { Chores } from '../support/chores.tsx';
import {
  byRole,
  click,
  find,
  findText,
  hasFocus,
  middleOf,
  pause,
  scrollerIn,
} from './support/find.ts';
import { mount, clickAt, touch } from './support/page.ts';
import { skipIn } from './support/engine.ts';

await ready();

async function dragBy([x, y], dx, dy, { lift = true } = {}) {
  await commands.mouse('move', x, y);
  await commands.mouse('down');
  await commands.mouse('move', x + dx, y + dy, { steps: 5 });
  if (lift) await commands.mouse('up');
}

describe.each(PAINTERS)('%s', (painter) => {
  function show(view, props = {}) {
    const clock = stoppedClock();
    return {
      clock,
      ...mount(
        <Host painter={painter} width={360} height={400} {...props}>
          {view}
        </Host>,
      ),
    };
  }
  const inRow = (text, x) => [x, middleOf(findText(text))[1]];

  test.each([
    ['leftToRight', 300, -1],
    ['rightToLeft', 60, 1],
  ])(
    '%s, a short swipe uncovers an action and a long one performs it',
    async (layoutDirection, x, sign) => {
      const [log, onTap] = [[], vi.fn()];
      const { clock } = show(<Chores log={log} rowModifiers={() => [onTapGesture(onTap)]} />, {
        layoutDirection,
      });
      await dragBy(inRow('Chore 1', x), sign * 100, 0);
      clock.advance(2);
      expect(log).toEqual([]);
      await clickAt(...inRow('Chore 1', x - sign * 25));
      clock.advance(2);
      await dragBy(inRow('Chore 3', x), sign * 280, 0);
      await expect.poll(() => log).toEqual(['023', '02']);
      expect(onTap).not.toHaveBeenCalled();
    },
  );

  test('the mouse that ends a long swipe does not click what the action presents', async () => {
    const onTap = vi.fn();
    function Row() {
      const [isAsking, setIsAsking] = useState(false);
      const cover = <Color color="white" modifiers={[onTapGesture(onTap), testID('cover')]} />;
      const action = <Button onPress={() => setIsAsking(true)}>Trash</Button>;
      return (
        <List modifiers={[overlay(isAsking && cover)]}>
          <Text modifiers={[swipeActions(action)]}>Row</Text>
        </List>
      );
    }
    const { container } = show(<Row />);
    await dragBy(inRow('Row', 320), -280, 0);
    await expect.poll(() => container.querySelector('[data-testid=cover]')).not.toBeNull();
    await pause(100);
    expect(onTap).not.toHaveBeenCalled();
  });

  test.each([
    [false, ['sidebar']],
    [true, []],
  ])(
    'with its back button hidden (%s), a stack in a folded detail is swiped to %j',
    async (isHidden, columns) => {
      const log = [];
      const page = <Color color="white" modifiers={[navigationBarBackButtonHidden(isHidden)]} />;
      show(
        <NavigationSplitView
          sidebar="Sidebar"
          detail={<NavigationStack>{page}</NavigationStack>}
          compactColumn="detail"
          onCompactColumnChange={(column) => log.push(column)}
        />,
      );
      await dragBy([16, 300], 300, 0);
      await pause(100);
      expect(log).toEqual(columns);
    },
  );

  test('a tap on an open row closes it, and does nothing else', async () => {
    const onPress = vi.fn();
    const { clock } = show(
      <List>
        <Button onPress={onPress} modifiers={[swipeActions(<Button>Pin</Button>)]}>
          A row with a long name
        </Button>
      </List>,
    );
    const [resting, y] = middleOf(findText('A row with a long name'));
    await dragBy([200, y], -100, 0);
    clock.advance(2);
    expect(middleOf(findText('A row with a long name'))[0]).toBeLessThan(resting - 50);
    await clickAt(80, y);
    clock.advance(2);
    expect(middleOf(findText('A row with a long name'))[0]).toBe(resting);
    expect(onPress).not.toHaveBeenCalled();
  });

  test('a tap on another row only closes the open one', async () => {
    const onTap = vi.fn();
    const { clock } = show(<Chores rowModifiers={(chore) => [onTapGesture(() => onTap(chore))]} />);
    await dragBy(inRow('Chore 0', 300), -100, 0);
    for (const chore of ['Chore 1', 'Chore 2']) {
      clock.advance(2);
      await clickAt(...middleOf(findText(chore)));
    }
    await expect.poll(() => onTap.mock.calls).toEqual([[2]]);
  });

  test('a handle drags its row to a new place', async () => {
    const log = [];
    show(<Chores isEditing log={log} />);
    await dragBy(middleOf(byRole('button', 'Reorder').first().element()), 0, 110);
    await expect.poll(() => log).toEqual(['1203']);
  });

  test('a drop moves no other row, after the list has scrolled under the drag', async () => {
    const { clock, container } = show(<Chores isEditing count={200} />);
    await dragBy(inRow('Chore 1', 330), 0, 315, { lift: false });
    await pause(100);
    for (let frame = 0; frame < 50; frame++) clock.advance(0.02);
    expect(scrollerIn(container).scrollTop).toBeGreaterThan(300);
    await commands.mouse('move', 330, 200, { steps: 3 });
    await pause(100);
    clock.advance(2);
    const witness = `Chore ${Math.round((scrollerIn(container).scrollTop + 330) / 52)}`;
    const [, y] = inRow(witness);
    await commands.mouse('up');
    await pause(100);
    clock.advance(2);
    expect(inRow(witness)[1]).toBeCloseTo(y, -0.5);
  });

  test('the list stops scrolling at the end of the dragged row’s ForEach', async () => {
    const rows = (data, modifiers) => (
      <ForEach data={data} modifiers={modifiers}>
        {(name) => <Text>{name}</Text>}
      </ForEach>
    );
    const { clock, container } = show(
      <List modifiers={[listStyle('plain'), editMode(true)]}>
        {rows(['A', 'B'], [onMove(vi.fn())])}
        {rows(range(0, 50))}
      </List>,
    );
    await dragBy(inRow('A', 330), 0, 365, { lift: false });
    for (let frame = 0; frame < 10; frame++) clock.advance(0.02);
    await commands.mouse('up');
    expect(scrollerIn(container).scrollTop).toBe(0);
  });

  describe('in mid-drag', () => {
    async function dragRowB(dy, modifiersOf = () => []) {
      const moves = [];
      const list = (names) => (
        <Host painter={painter} width={360} height={400}>
          <List modifiers={[listStyle('plain'), editMode(true)]}>
            <ForEach data={names} modifiers={[onMove((from, to) => moves.push([names[from], to]))]}>
              {(name) => <Text modifiers={modifiersOf(name)}>{name}</Text>}
            </ForEach>
          </List>
        </Host>
      );
      const clock = stoppedClock();
      const { rerender } = mount(list([...'ABCDE']));
      await dragBy(inRow('B', 330), 0, dy, { lift: false });
      const change = async (names) => {
        rerender(list([...names]));
        await pause(50);
        clock.advance(2);
      };
      return { moves, change };
    }

    test('a new row does not change which one is moved', async () => {
      const { moves, change } = await dragRowB(160);
      await change('NABCDE');
      await commands.mouse('up');
      await expect.poll(() => moves).toEqual([['B', 4]]);
    });

    test('the loss of the row moves nothing, and the next drag works', async () => {
      const { moves, change } = await dragRowB(110);
      await change('ACDE');
      await commands.mouse('up');
      await change('ACDE');
      const tops = [...'ACDE'].map((name) => inRow(name)[1]);
      expect(tops.slice(1).map((top, index) => top - tops[index])).toEqual([52, 52, 52]);
      await dragBy(inRow('A', 330), 0, 55);
      await expect.poll(() => moves).toEqual([['A', 1]]);
    });

    test('Escape cancels', async () => {
      const { moves } = await dragRowB(110);
      await commands.keyboard('press', 'Escape');
      await commands.mouse('move', 330, 250);
      await commands.mouse('up');
      await pause(100);
      expect(moves).toEqual([]);
    });

    test('a tall row passes a short one', async () => {
      const { moves } = await dragRowB(-60, (name) => [name === 'B' && frame({ height: 200 })]);
      await commands.mouse('up');
      await expect.poll(() => moves).toEqual([['B', 0]]);
    });
  });

  test('a finger swipes a row, scrolls the list, and pulls it to refresh only from its top', async () => {
    const [log, refresh] = [[], vi.fn()];
    const { clock, container } = show(
      <Chores count={30} log={log} modifiers={[refreshable(refresh)]} />,
    );
    await touch([inRow('Chore 0', 340)], [inRow('Chore 0', 40)]);
    clock.advance(2);
    expect(log).toHaveLength(1);
    await touch([[180, 60]], [[180, 300]]);
    await expect.poll(() => refresh).toHaveBeenCalledOnce();
    clock.advance(2);
    await touch([[180, 380]], [[180, 40]]);
    await expect.poll(() => scrollerIn(container).scrollTop).toBeGreaterThan(300);
    await touch([[180, 60]], [[180, 260]]);
    expect([log.length, refresh.mock.calls.length]).toEqual([1, 1]);
  });

  test('a finger that scrolls can close the keyboard', async () => {
    show(
      <Chores
        count={30}
        modifiers={[
          scrollDismissesKeyboard('immediately'),
          searchable({ value: '', onChange() {} }),
        ]}
      />,
    );
    await click(find('searchbox'));
    await hasFocus('searchbox');
    await touch([[180, 300]], [[180, 200]]);
    expect(document.activeElement).not.toBe(find('searchbox'));
  });

  test('scrollBounceBehavior keeps a gesture from the page', () => {
    const { container } = show(<Chores count={30} modifiers={[scrollBounceBehavior('always')]} />);
    expect(getComputedStyle(scrollerIn(container)).overscrollBehaviorY).toBe('contain');
  });

  test('a right click opens a row’s menu at the pointer', async () => {
    skipIn('webkit', 'after a right click, its driver makes no more drags');
    const onPress = vi.fn();
    const menu = (chore) => [contextMenu(<Button onPress={() => onPress(chore)}>Copy</Button>)];
    const { clock } = show(<Chores rowModifiers={menu} />);
    const [, y] = inRow('Chore 2', 0);
    await commands.mouse('click', 100, y, { button: 'right' });
    await expect.poll(() => find('menu')).not.toBeNull();
    clock.advance(2);
    expect(Math.abs(find('menu').getBoundingClientRect().y - y)).toBeLessThan(20);
    await click(find('menuitem', 'Copy'));
    expect(onPress.mock.calls).toEqual([[2]]);
  });

  test('a drag from the edge goes back, unless it is short', async () => {
    const onPathChange = vi.fn();
    const { clock } = show(
      <NavigationStack
        path={['a']}
        onPathChange={onPathChange}
        destination={() => <Color color="mint" />}
      />,
    );
    await dragBy([15, 200], 60, 0, { lift: false });
    clock.advance(1);
    await pause(200);
    await commands.mouse('up');
    clock.advance(2);
    expect(onPathChange).not.toHaveBeenCalled();
    await dragBy([15, 200], 250, 0);
    await expect.poll(() => onPathChange.mock.calls).toEqual([[[]]]);
  });

  test('the keyboard types a date, and a shortcut leaves it alone', async () => {
    const [log, onPress] = [[], vi.fn()];
    show(
      <>
        <Button onPress={onPress} modifiers={[keyboardShortcut('ArrowUp', { modifiers: [] })]}>
          Up
        </Button>
        <Bound
          control={DatePicker}
          initial={new Date(2030, 2, 14)}
          log={log}
          label="Due"
          displayedComponents="date"
        />
      </>,
    );
    await click(find('button', 'Up'));
    await userEvent.keyboard('{ArrowUp}{Tab}{ArrowUp}');
    await expect.poll(() => log.length).toBe(1);
    expect(getComputedStyle(document.activeElement).opacity).toBe('1');
    expect(onPress).toHaveBeenCalledTimes(2);
  });
});
