import { act, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { createContext, useContext, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { RandomView } from '../../support/random-views.tsx';
import { TAME } from '../../support/random/arguments.ts';
import { allKinds } from '../../support/random/kinds.tsx';
import { Box, frames } from '../../support/views.tsx';

const giving = Q.viewModifier(({ content, modifiers }) => (
  <Q.Group modifiers={modifiers}>{content}</Q.Group>
));
const boxed = Q.viewModifier(({ content, id, inset = 10 }) => (
  <Q.HStack modifiers={[Q.padding(inset), id && Q.testID(id)]}>{content}</Q.HStack>
));

function Counter() {
  const [count, setCount] = useState(0);
  return <Q.Button onPress={() => setCount(count + 1)}>{`Count ${count}`}</Q.Button>;
}

test('it keeps its place in the chain, also beside another', () => {
  const modifiers = [
    Q.padding(1),
    Q.testID('a'),
    boxed({ id: 'b' }),
    [Q.padding(2), boxed({ id: 'c', inset: 3 })],
    Q.padding(4),
    Q.testID('d'),
  ];
  expect(frames(layout(<Box w={10} h={10} modifiers={modifiers} />), 'a', 'b', 'c', 'd')).toEqual({
    a: [19, 19, 12, 12],
    b: [9, 9, 32, 32],
    c: [4, 4, 42, 42],
    d: [0, 0, 50, 50],
  });
});

test('each view of a Group gets a component of its own, around its own modifiers and those of inner Groups', async () => {
  const counting = Q.viewModifier(({ content }) => (
    <Q.HStack>
      {content}
      <Counter />
    </Q.HStack>
  ));
  const Mine = () => <Q.Toggle label="Mine" value />;
  const { user } = showInHost(
    <Q.VStack>
      <Q.Group modifiers={[counting()]}>
        <Q.Group modifiers={[Q.testID('inner')]}>
          <Box w={10} h={10} modifiers={[Q.padding(5)]} />
        </Q.Group>
        <Mine />
        <Q.ForEach data={[1]}>{() => <Q.Text>Row</Q.Text>}</Q.ForEach>
      </Q.Group>
    </Q.VStack>,
  );
  await user.click(screen.getAllByRole('button')[1]);
  expect(screen.getAllByRole('button').map((each) => each.textContent)).toEqual([
    'Count 0',
    'Count 1',
    'Count 0',
  ]);
  expect(frameOf(screen.getByTestId('inner'))).toMatchObject({ width: 20, height: 20 });
});

test.each([
  [
    'a stack',
    (modifiers) => (
      <Q.VStack modifiers={modifiers}>
        <Counter />
      </Q.VStack>
    ),
  ],
  [
    'a List',
    (modifiers) => (
      <Q.List modifiers={modifiers}>
        <Counter />
      </Q.List>
    ),
  ],
  [
    'a Group',
    (modifiers) => (
      <Q.Group modifiers={modifiers}>
        <Counter />
      </Q.Group>
    ),
  ],
])('%s keeps its state when the props change, and when other modifiers come', async (_, view) => {
  const { user, rerender } = showInHost(view([boxed({ id: 'box', inset: 1 })]));
  await user.click(button('Count 0'));
  const before = frameOf(button('Count 1')).x - frameOf(screen.getByTestId('box')).x;
  rerender(view([Q.opacity(0.9), boxed({ id: 'box', inset: 21 }), Q.opacity(0.9)]));
  expect(frameOf(button('Count 1')).x - frameOf(screen.getByTestId('box')).x).toBeCloseTo(
    before + 20,
  );
  expect(button('Count 1')).toHaveFocus();
});

test('it reads the environment outside it, holds state, and provides context to the view and its styles', () => {
  const Brand = createContext('none');
  let rename;
  const branded = Q.viewModifier(function Branded({ content }) {
    const [name, setName] = useState(Q.useEnvironment('colorScheme'));
    rename = setName;
    return <Brand value={name}>{content}</Brand>;
  });
  const Style = () => <Q.Text>{useContext(Brand)}</Q.Text>;
  showInHost(
    <Q.Button
      modifiers={[
        Q.buttonStyle(Style),
        Q.environment('colorScheme', 'light'),
        branded(),
        Q.environment('colorScheme', 'dark'),
      ]}
    />,
  );
  expect(button('dark')).toBeInTheDocument();
  act(() => rename('own'));
  expect(button('own')).toBeInTheDocument();
});

test('what it does to its content is what the same modifiers would do to any view', () => {
  const modifiers = [
    Q.disabled(),
    Q.font('title'),
    Q.tint('red'),
    Q.buttonStyle('bordered'),
    Q.labelsHidden(),
    Q.listStyle('plain'),
    Q.pickerStyle('segmented'),
    Q.labelStyle('titleOnly'),
    Q.padding(3),
  ];
  const markup = (kind, own) => {
    const children =
      'children' in kind[1]
        ? []
        : [{ key: 1, kind: ['Text', { children: 'In' }], modifiers: [], children: [] }];
    const { container, unmount } = render(
      <Q.Host width={300} height={300}>
        <Q.NavigationStack>
          <RandomView node={{ key: 0, kind, modifiers: own, children }} />
        </Q.NavigationStack>
      </Q.Host>,
    );
    const html = container.innerHTML.replace(/_+r_\w+/g, '');
    unmount();
    return html;
  };
  const kinds = fc.sample(fc.oneof(...allKinds(TAME)), { seed: 1, numRuns: 2000, unbiased: true });
  for (const [name, kind] of new Map(kinds.map((each) => [each[0], each]))) {
    expect.soft(markup(kind, [giving({ modifiers })]), name).toBe(markup(kind, modifiers));
  }
  takeMessages();
});

test('it is given the very props of the last render', () => {
  const Body = vi.fn(({ content }) => content);
  const own = Q.viewModifier(Body);
  const [first, second] = [{}, {}];
  showInHost(<Q.Text modifiers={[own({ store: first })]} />).rerender(
    <Q.Text modifiers={[own({ store: second })]} />,
  );
  expect(Body.mock.lastCall[0].store).toBe(second);
});

test('it can style a part of a text', () => {
  showInHost(
    <Q.Text>
      One <Q.Text modifiers={[giving({ modifiers: [Q.foregroundStyle('#f00')] })]}>two</Q.Text>
    </Q.Text>,
  );
  expect(screen.getByText('two').style.color).toBe('rgb(255, 0, 0)');
});

describe('on rows', () => {
  test('each row is what the component draws, and few are built', () => {
    showInHost(
      <Q.List>
        <Q.ForEach data={[...Array(1000).keys()]} modifiers={[boxed({ id: 'box' })]}>
          {(row) => <Q.Text>{row}</Q.Text>}
        </Q.ForEach>
      </Q.List>,
    );
    const rows = screen.getAllByRole('listitem');
    expect(rows.length).toBeLessThan(20);
    expect(screen.getAllByTestId('box').map((each) => each.closest('[role=listitem]'))).toEqual(
      rows,
    );
  });

  test('what is said of the row holds from inside a stack that it adds', async () => {
    const [onArchive, onChange] = [vi.fn(), vi.fn()];
    const { user } = showInHost(
      <Q.List modifiers={[Q.listSelection({ value: null, onChange })]}>
        <Q.Text
          modifiers={[
            Q.id('a'),
            Q.listRowInsets(0),
            Q.swipeActions(<Q.Button onPress={onArchive}>Archive</Q.Button>),
            boxed({ id: 'box' }),
          ]}
        >
          A
        </Q.Text>
      </Q.List>,
    );
    expect(frameOf(screen.getByTestId('box')).x).toBe(frameOf(screen.getByRole('row')).x);
    await user.click(screen.getByText('A'));
    await user.keyboard('{ArrowRight}{Enter}');
    expect([onChange.mock.calls, onArchive.mock.calls.length]).toEqual([[['a']], 1]);
  });
});

test('mistakes are named', () => {
  const card = Q.viewModifier(function Card({ content }) {
    return content;
  });
  expect(() => Q.viewModifier(<Q.Text />)).toThrow('Pass a component that takes { content }');
  expect(refusalOf(<Q.Text modifiers={[card(12)]} />)).toMatch(
    '<Text> Card(): the argument is 12. Pass its props as one object.',
  );
  expect(refusalOf(<Q.Toggle value modifiers={[card({ content: 1 })]} />)).toMatch(
    '<Toggle> Card(): its props hold content',
  );
  const fading = Q.Transition.modifier({ active: [card()], identity: [card()] });
  expect(refusalOf(<Q.Text modifiers={[Q.transition(fading)]} />)).toMatch(
    'Card() was made by viewModifier()',
  );
});
