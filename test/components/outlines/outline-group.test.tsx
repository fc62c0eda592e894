import { screen, waitFor, within } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const node = (id, ...children) => ({ id, children });
const FILES = [
  node('Recipes', node('Soups', { id: 'Laksa' }), { id: 'List' }),
  node('Empty'),
  { id: 'Readme' },
];

const Outline = ({ data = FILES, ...props }) => (
  <Q.OutlineGroup data={data} childrenOf={(item) => item.children} {...props}>
    {props.children ?? (({ id }) => <Q.Text>{id}</Q.Text>)}
  </Q.OutlineGroup>
);

function Selectable({ open = [], ...props }) {
  const [value, onChange] = useState(null);
  const [expanded, setExpanded] = useState(new Set(open));
  return (
    <Q.List modifiers={[Q.listSelection({ value, onChange })]}>
      <Outline expanded={expanded} onExpandedChange={setExpanded} {...props} />
    </Q.List>
  );
}

const row = (name) => screen.getByRole('row', { name });
const names = () => screen.getAllByRole('row').map((each) => each.getAttribute('aria-label'));
const focused = () => document.activeElement.getAttribute('aria-label');
const stateOf = (name) =>
  ['level', 'posinset', 'setsize', 'expanded'].map((each) =>
    row(name).getAttribute(`aria-${each}`),
  );

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(view) {
    const clock = stoppedClock();
    const { user, rerender } = showInHost(view, { painter });
    const settled = async (acting) => {
      await acting;
      clock.advance(1);
    };
    return {
      rerender,
      tab: () => user.tab(),
      keys: (keys) => settled(user.keyboard(keys)),
      click: (element) => settled(user.click(element)),
    };
  }

  test('rows say where they stand, and are indented', () => {
    show(<Selectable open={['Recipes', 'Soups']} />);
    expect(screen.getByRole('treegrid')).toHaveAttribute('aria-rowcount', '6');
    expect(['Recipes', 'Laksa', 'List', 'Empty'].map(stateOf)).toEqual([
      ['1', '1', '3', 'true'],
      ['3', '1', '1', null],
      ['2', '2', '2', null],
      ['1', '2', '3', 'false'],
    ]);
    const [root, leaf] = ['Recipes', 'Laksa'].map((name) => frameOf(screen.getByText(name)).x);
    expect(leaf - root).toBe(40);
  });

  test('the chevron opens a row, and the rest of it selects', async () => {
    const { click } = show(<Selectable />);
    await click(within(row('Recipes')).getByRole('button', { name: 'Expand' }));
    expect(names()).toEqual(['Recipes', 'Soups', 'List', 'Empty', 'Readme']);
    expect(screen.queryByRole('row', { selected: true })).toBeNull();
    await click(screen.getByText('Soups'));
    expect(screen.getByRole('row', { selected: true })).toBe(row('Soups'));
    expect(names()).toHaveLength(5);
  });

  test.each([
    ['a selection', <Selectable />],
    [
      'no selection',
      <Q.List>
        <Outline />
      </Q.List>,
    ],
    ['no List', <Outline />],
  ])('with %s, the keys are those of a tree', async (_, view) => {
    const { tab, keys } = show(view);
    await tab();
    const steps = [
      ['{ArrowRight}', 'Recipes', 5],
      ['{ArrowRight}', 'Soups', 5],
      ['{ArrowRight}', 'Soups', 6],
      ['{ArrowDown}{ArrowDown}', 'List', 6],
      ['{ArrowLeft}', 'Recipes', 6],
      ['{ArrowLeft}', 'Recipes', 3],
      ['e', 'Empty', 3],
      ['{End}', 'Readme', 3],
    ];
    for (const [pressed, ...expected] of steps) {
      await keys(pressed);
      expect([focused(), names().length], pressed).toEqual(expected);
    }
    await tab();
    expect(screen.getByRole('treegrid')).not.toContainElement(document.activeElement);
  });

  test('with no selection, a click or Enter opens a row, and none is selected', async () => {
    const { click, keys } = show(<Outline />);
    await click(screen.getByText('Recipes'));
    await keys('{ArrowDown}{Enter}');
    expect(names()).toContain('Laksa');
    expect(document.querySelector('[aria-selected], [aria-multiselectable]')).toBeNull();
  });

  test('the app may refuse to open a row', async () => {
    const onExpandedChange = vi.fn();
    const { click } = show(
      <Outline expanded={new Set(['Soups'])} onExpandedChange={onExpandedChange} />,
    );
    await click(screen.getByText('Recipes'));
    expect(onExpandedChange).toHaveBeenCalledExactlyOnceWith(new Set(['Soups', 'Recipes']));
    expect(names()).toHaveLength(3);
  });

  test('the focus stays in the tree when its row is folded away', async () => {
    const { click, rerender } = show(<Outline expanded={new Set(['Recipes'])} />);
    await click(screen.getByText('List'));
    rerender(<Outline expanded={new Set()} />);
    await waitFor(() => expect(document.activeElement).toHaveAttribute('role', 'row'));
  });

  test('of 100,000 rows few are built, and Left finds a parent that is not', async () => {
    const children = vi.fn(({ id }) => <Q.Text>{id}</Q.Text>);
    const notes = range(0, 100_000).map((index) => ({ id: `Note ${index}` }));
    const data = [{ id: 'First' }, { id: 'Archive', children: notes }];
    const { tab, keys } = show(<Selectable {...{ data, children }} open={['Archive']} />);
    await tab();
    await keys('{End}');
    expect(stateOf('Note 99999')).toEqual(['2', '100000', '100000', null]);
    await keys('{ArrowLeft}');
    expect(focused()).toBe('Archive');
    expect(children.mock.calls.length).toBeLessThan(500);
  });

  test('a row’s own actions stay with it', async () => {
    const onPress = vi.fn();
    const menu = (id) => Q.contextMenu(<Q.Button onPress={() => onPress(id)}>Rename</Q.Button>);
    const { click, keys } = show(
      <Selectable open={['Recipes']}>
        {({ id }) => <Q.Text modifiers={[menu(id)]}>{id}</Q.Text>}
      </Selectable>,
    );
    await click(screen.getByText('Soups'));
    await keys('{Shift>}{F10}{/Shift}');
    await keys('{Enter}');
    expect(onPress).toHaveBeenCalledExactlyOnceWith('Soups');
  });
});

test.each([
  ['leftToRight', 1],
  ['rightToLeft', -1],
])('%s, an open chevron is turned to point down', (direction, sine) => {
  showInHost(
    <Outline
      expanded={new Set(['Empty'])}
      modifiers={[Q.environment('layoutDirection', direction)]}
    />,
  );
  const { transform } = row('Empty').querySelector('button [style*=matrix]').style;
  expect(Number(transform.split(',')[1])).toBeCloseTo(sine);
});

test('a tree may be of any depth', () => {
  const data = [range(0, 20_000).reduce((inner, id) => node(id, inner), { id: 'leaf' })];
  showInHost(<Selectable data={data} open={range(0, 20_000)} />);
  expect(screen.getByRole('treegrid')).toHaveAttribute('aria-rowcount', '20001');
});

const ring = node('A', node('B'));
ring.children[0].children.push(ring);

test.each([
  [
    { data: [ring], expanded: new Set(['A', 'B']) },
    /<OutlineGroup>.*"A" is among the children of "B".*cycle/,
  ],
  [{ data: 'files' }, /data is "files".*Pass an array/],
  [{ expanded: ['Recipes'] }, /expanded is \["Recipes"\].*Pass a Set/],
  [{ childrenOf: () => 3 }, /childrenOf gave 3 for the item "Recipes"/],
  [{ childrenOf: 'children' }, /childrenOf is "children"/],
  [{ modifiers: [Q.onDelete(() => {})] }, /onDelete.*swipeActions/],
])('bad input is refused: %#', (props, message) => {
  expect(
    refusalOf(
      <Q.List>
        <Outline {...props} />
      </Q.List>,
    ),
  ).toMatch(message);
});
