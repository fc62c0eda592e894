import {
  Button,
  ContentUnavailableView,
  DisclosureGroup,
  ForEach,
  LazyVStack,
  List,
  NavigationStack,
  ScrollView,
  Text,
  contentMargins,
  navigationTitle,
  redacted,
  refreshable,
  scrollBounceBehavior,
  scrollContentBackground,
  scrollDismissesKeyboard,
  scrollPosition,
  searchable,
  testID,
} from 'quoin';
import { useState } from 'react';
import { act, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { frameOf, layout, scroll } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { Box, PAINTERS, range } from '../../support/views.tsx';
const Searched = ({ value, onChange }) => (
  <List modifiers={[searchable({ value, onChange }), navigationTitle('Notes')]}>
    <Text>First</Text>
  </List>
);

function Positioned({ log }) {
  const [value, setValue] = useState(5);
  const onChange = (next) => {
    log.push(next);
    setValue(next);
  };
  return (
    <>
      <Button onPress={() => setValue(40)}>Jump</Button>
      <ScrollView modifiers={[scrollPosition({ value, onChange }), testID('scroller')]}>
        <LazyVStack spacing={0}>
          <ForEach data={range(0, 100)}>
            {(row) => <Box id={`row ${row}`} w={100} h={50} />}
          </ForEach>
        </LazyVStack>
      </ScrollView>
    </>
  );
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test.each([false, true])(
    'a search field lies over the rows, and Escape empties it (in a stack: %s)',
    async (isInStack) => {
      const log = [];
      const list = <Bound control={Searched} initial="" log={log} />;
      const { user } = showInHost(isInStack ? <NavigationStack>{list}</NavigationStack> : list, {
        painter,
      });
      const field = screen.getByRole('searchbox', { name: 'Search' });
      expect(frameOf(field).y + frameOf(field).height).toBeLessThan(
        frameOf(screen.getByText('First')).y,
      );
      await user.type(field, 'ab{Escape}');
      expect(log).toEqual(['a', 'ab', '']);
      expect(field).toHaveFocus();
    },
  );

  test('the keyboard can refresh, once at a time, with a spinner until it is done', async () => {
    const clock = stoppedClock();
    let finish;
    const action = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const { user } = showInHost(
      <List modifiers={[refreshable(action)]}>
        <Text>First</Text>
      </List>,
      { painter },
    );
    const top = () => frameOf(screen.getByText('First')).y;
    const resting = top();
    act(() => button('Refresh').focus());
    await user.keyboard('{Enter}{Enter}');
    clock.advance(1);
    expect(action).toHaveBeenCalledOnce();
    expect(screen.getByRole('progressbar', { name: 'Loading' })).toBeInTheDocument();
    expect(top()).toBe(resting + 56);
    await act(async () => finish());
    clock.advance(1);
    expect(screen.queryByRole('progressbar')).toBeNull();
    expect(top()).toBe(resting);
  });

  test('redacted text keeps its frame, and is not in the page', () => {
    const text = (isActive) => (
      <Text modifiers={[redacted(isActive), testID('text')]}>A secret</Text>
    );
    const { container, rerender } = showInHost(text(true), { painter });
    const before = frameOf(screen.getByTestId('text'));
    expect(container.innerHTML).not.toContain('secret');
    rerender(text(false));
    expect(frameOf(screen.getByText('A secret'))).toEqual(before);
  });

  test('a DisclosureGroup in a List adds indented rows', async () => {
    const { user } = showInHost(
      <List>
        <DisclosureGroup label="Fruit">
          <Text>Pears</Text>
        </DisclosureGroup>
      </List>,
      { painter },
    );
    expect(screen.queryByText('Pears')).toBeNull();
    await user.click(button('Fruit'));
    expect(button('Fruit')).toHaveAttribute('aria-expanded', 'true');
    expect(screen.getAllByRole('listitem')).toHaveLength(2);
    expect(frameOf(screen.getByText('Pears')).x - frameOf(screen.getByText('Fruit')).x).toBe(20);
  });

  test('scrollPosition scrolls to its value, and reports only the user’s scrolling', async () => {
    const log = [];
    const { user } = showInHost(<Positioned log={log} />, { painter });
    const topOf = (id) => frameOf(screen.getByTestId(id)).y;
    expect(topOf('row 5')).toBeCloseTo(topOf('scroller'));
    scroll(screen.getByTestId('scroller'), { y: 510 });
    expect(topOf('row 10')).toBeCloseTo(topOf('scroller') - 10);
    await user.click(button('Jump'));
    expect(topOf('row 40')).toBeCloseTo(topOf('scroller'));
    expect(log).toEqual([10]);
  });

  test('ContentUnavailableView has a heading and its actions', () => {
    showInHost(
      <ContentUnavailableView title="No Mail" description="Yet" actions={<Button>Retry</Button>} />,
      { painter },
    );
    expect(frameOf(screen.getByRole('heading', { name: 'No Mail' })).y).toBeLessThan(
      frameOf(button('Retry')).y,
    );
  });
});

test('contentMargins inset the content and not the scroll view', () => {
  const result = layout(
    <ScrollView
      axes="horizontal"
      modifiers={[contentMargins({ horizontal: 20 }), testID('scroller')]}
    >
      <Box id="content" w={900} h={50} />
    </ScrollView>,
    { width: 300, height: 50 },
  );
  expect([result.frame('scroller').x, result.frame('content').x]).toEqual([0, 20]);
});

test.each([
  [searchable({ value: null, onChange() {} }), /searchable\(\): value is null\. Pass a string/],
  [refreshable(), /the action is undefined/],
  [redacted('placeholder'), /isActive is "placeholder"/],
  [scrollBounceBehavior('never'), /the behavior is "never"/],
  [scrollDismissesKeyboard('interactively'), /Use one of 'immediately', 'never'/],
  [scrollContentBackground(false), /the visibility is false/],
])('bad input is refused (%#)', (modifier, message) =>
  expect(refusalOf(<List modifiers={[modifier]} />)).toMatch(message),
);
