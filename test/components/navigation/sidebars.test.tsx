import { screen, within } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const WIDE = { width: 1200, height: 600 };
const rowOf = (text) => screen.getByText(text).closest('[role=row], [role=listitem]');
const rightOf = (element) => frameOf(element).x + frameOf(element).width;
const fill = (name) => <Q.Rectangle modifiers={[Q.testID(name)]} />;
const frameNamed = (name) => frameOf(screen.getByTestId(name));
const divider = (name = 'Resize sidebar') => screen.getByRole('separator', { name });

function Boxes({ modifiers }) {
  const [value, onChange] = useState();
  const [isExpanded, setIsExpanded] = useState(true);
  return (
    <Q.List modifiers={[Q.listSelection({ value, onChange }), modifiers]}>
      <Q.ForEach data={['Inbox', 'Sent']}>
        {(name) => <Q.Text modifiers={[Q.badge(name === 'Inbox' ? 12 : 0)]}>{name}</Q.Text>}
      </Q.ForEach>
      <Q.Section
        header="Folders"
        footer="Synced"
        isExpanded={isExpanded}
        onExpandedChange={setIsExpanded}
      >
        <Q.ForEach data={['Travel']}>{(name) => <Q.Text>{name}</Q.Text>}</Q.ForEach>
      </Q.Section>
    </Q.List>
  );
}

const split = (props) => (
  <Q.NavigationSplitView sidebar={<Boxes />} detail={fill('detail')} {...props} />
);

function Inspected(props) {
  const [isPresented, setIsPresented] = useState(false);
  const Close = () => <Q.Button onPress={Q.useDismiss()}>Close</Q.Button>;
  const options = { isPresented, onDismiss: () => setIsPresented(false), ...props };
  return (
    <Q.Button
      onPress={() => setIsPresented(true)}
      modifiers={[
        Q.frame({ maxWidth: Infinity, maxHeight: Infinity }),
        Q.testID('view'),
        Q.inspector(<Close />, options),
      ]}
    >
      Info
    </Q.Button>
  );
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (views, props) => showInHost(views, { painter, ...props });

  async function drag(user, target, by) {
    const { x, y } = frameOf(target);
    const at = (offset) => ({ clientX: x + 4 + offset, clientY: y + 100 });
    await user.pointer([
      { keys: '[MouseLeft>]', target, coords: at(0) },
      { coords: at(by / 2) },
      { coords: at(by) },
      { keys: '[/MouseLeft]' },
    ]);
  }

  test('a List in a sidebar has the sidebar’s rows, unless it asks for others', () => {
    const { rerender } = show(split(), WIDE);
    expect(frameOf(rowOf('Inbox'))).toMatchObject({ x: 16, width: 248, height: 44 });
    expect(frameNamed('detail').x).toBe(280);
    rerender(split({ sidebar: <Boxes modifiers={[Q.listStyle('grouped')]} /> }));
    expect(frameOf(rowOf('Inbox')).height).toBe(52);
  });

  test('a badge ends its row, before the chevron of a folded sidebar or of a link', () => {
    const { rerender } = show(split());
    expect(rightOf(screen.getByText('12'))).toBeCloseTo(360 - 32 - 24);
    expect(rowOf('Sent')).toHaveTextContent(/^Sent$/);
    rerender(<Boxes />);
    expect(rightOf(screen.getByText('12'))).toBeCloseTo(360 - 32);
    rerender(
      <Q.NavigationStack>
        <Q.List>
          <Q.NavigationLink destination={fill('page')} modifiers={[Q.badge('New')]}>
            Offers
          </Q.NavigationLink>
        </Q.List>
      </Q.NavigationStack>,
    );
    const badge = within(button(/Offers/)).getByText('New');
    expect(rightOf(button(/Offers/)) - rightOf(badge)).toBeGreaterThan(8);
    expect(rightOf(button(/Offers/)) - rightOf(badge)).toBeLessThan(24);
  });

  test('a section’s header closes and opens it', async () => {
    const clock = stoppedClock();
    const { user } = show(split(), WIDE);
    const header = within(screen.getByRole('heading', { name: 'Folders' })).getByRole('button');
    await user.click(header);
    clock.advance(2);
    expect(header).toHaveAttribute('aria-expanded', 'false');
    expect([screen.queryByText('Travel'), screen.queryByText('Synced')]).toEqual([null, null]);
    await user.keyboard('{Enter}');
    clock.advance(2);
    expect(screen.getByRole('grid', { name: 'Folders' })).toHaveTextContent('Travel');
  });

  test('a TabSection has a header in the sidebar, and none in the bar', async () => {
    const tabs = (
      <Q.TabView modifiers={[Q.tabViewStyle('sidebarAdaptable')]}>
        <Q.Tab value="home" label="Home" />
        <Q.TabSection header="Library">
          <Q.Tab value="songs" label="Songs">
            {fill('songs')}
          </Q.Tab>
        </Q.TabSection>
      </Q.TabView>
    );
    const { user, rerender } = show(tabs, WIDE);
    const tops = ['Home', 'Library', 'Songs'].map((text) => frameOf(screen.getByText(text)).y);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    await user.keyboard('{Tab}{ArrowDown}');
    expect(frameNamed('songs').x).toBe(220);
    rerender(
      <Q.Group modifiers={[Q.environment('horizontalSizeClass', 'compact')]}>{tabs}</Q.Group>,
    );
    expect(screen.queryByText('Library')).toBeNull();
    expect(screen.getAllByRole('tab')).toHaveLength(2);
  });

  test('a column is resized by pointer and by keys, within its range', async () => {
    const { user } = show(split(), WIDE);
    await drag(user, divider(), 50);
    expect(frameNamed('detail').x).toBe(330);
    divider().focus();
    await user.keyboard('{ArrowLeft}');
    expect(divider()).toHaveAttribute('aria-valuenow', '320');
    await user.keyboard('{End}');
    expect(frameNamed('detail').x).toBe(400);
    await drag(user, divider(), -300);
    expect(frameNamed('detail').x).toBe(200);
  });

  test('right to left, the sidebar grows leftwards', async () => {
    const { user } = show(
      split({ modifiers: [Q.environment('layoutDirection', 'rightToLeft')] }),
      WIDE,
    );
    divider().focus();
    await user.keyboard('{ArrowLeft}');
    expect(frameNamed('detail').width).toBe(1200 - 290);
  });

  test('no column takes the detail’s least room, and a fixed or hidden one has no handle', async () => {
    const three = (props) => split({ content: fill('content'), ...props });
    const { user, rerender } = show(three(), { width: 1020, height: 600 });
    divider('Resize column').focus();
    await user.keyboard('{End}');
    expect(frameNamed('detail').width).toBe(360);
    rerender(three({ columnVisibility: 'doubleColumn', columnWidths: { content: 300 } }));
    expect(screen.queryByRole('separator')).toBeNull();
    expect(frameNamed('detail').x).toBe(300);
  });

  test('an inspector is a trailing column that keeps its width', async () => {
    const clock = stoppedClock();
    const { user } = show(<Inspected />, WIDE);
    const column = () => screen.queryByRole('complementary', { name: 'Inspector' });
    await user.click(button('Info'));
    clock.advance(2);
    expect(frameOf(column())).toEqual({ x: 920, y: 0, width: 280, height: 600 });
    expect(frameNamed('view').width).toBe(920);
    await drag(user, divider('Resize inspector'), -40);
    button('Close').focus();
    await user.keyboard('{Enter}');
    clock.advance(2);
    expect([column(), frameNamed('view').width]).toEqual([null, 1200]);
    button('Info').focus();
    await user.keyboard('{Enter}');
    clock.advance(2);
    expect(frameOf(column()).width).toBe(320);
  });

  test('at a compact width, an inspector is a sheet', async () => {
    const clock = stoppedClock();
    const { user } = show(<Inspected label="Details" />);
    await user.click(button('Info'));
    clock.advance(2);
    expect(screen.getByRole('dialog', { name: 'Details' })).toHaveFocus();
    await user.keyboard('{Escape}');
    clock.advance(2);
    expect(button('Info')).toHaveFocus();
  });

  test('a pushed page can show a hidden sidebar again', async () => {
    const detail = (
      <Q.NavigationStack path={['deep']} destination={() => fill('page')}>
        {fill('root')}
      </Q.NavigationStack>
    );
    const onChange = vi.fn();
    const { user } = show(
      split({ detail, columnVisibility: 'detailOnly', onColumnVisibilityChange: onChange }),
      WIDE,
    );
    expect(frameOf(button('Sidebar')).x).toBeLessThan(frameOf(button('Back')).x);
    await user.click(button('Sidebar'));
    expect(onChange.mock.calls).toEqual([['all']]);
  });

  test('the search field of three columns is in the second', () => {
    const search = Q.searchable({ value: '', onChange() {} });
    show(split({ content: fill('content'), modifiers: [search] }), { width: 820, height: 600 });
    const { x, width } = frameNamed('content');
    expect(frameOf(screen.getByRole('searchbox')).x).toBeGreaterThan(x);
    expect(rightOf(screen.getByRole('searchbox'))).toBeLessThan(x + width);
  });

  test.each([
    ['safeAreaInset', (view) => Q.safeAreaInset(view, { edge: 'top' })],
    ['overlay', (view) => Q.overlay(view, { alignment: 'top' })],
  ])('what %s puts on top of a list follows a large title as that collapses', (_, attach) => {
    const header = <Q.Text modifiers={[Q.testID('header')]}>Header</Q.Text>;
    const { container } = show(
      <Q.NavigationStack>
        <Q.List modifiers={[attach(header), Q.navigationTitle('Title')]}>
          <Q.ForEach data={range(0, 99)}>{(row) => <Q.Text>{row}</Q.Text>}</Q.ForEach>
        </Q.List>
      </Q.NavigationStack>,
    );
    const tops = [0, 20, 300, 0].map((y) => {
      scroll(container.querySelector('.quoin-scroller'), { y });
      return frameNamed('header').y;
    });
    expect(tops).toEqual([102, 82, 54, 102]);
  });
});

describe('what is drawn', () => {
  const shapesIn = (text) =>
    [...rowOf(text).querySelectorAll('*')].filter((each) => !each.textContent);
  const lineCount = (text) => shapesIn(text).filter((each) => each.style.height === '1px').length;

  test('a plain section ends in a line, which listSectionSeparator changes', () => {
    const section = (name, ...args) => (
      <Q.Section modifiers={[args.length > 0 && Q.listSectionSeparator(...args)]}>
        <Q.Text>{name}</Q.Text>
      </Q.Section>
    );
    showInHost(
      <Q.List modifiers={[Q.listStyle('plain')]}>
        {section('usual')}
        {section('none', 'hidden')}
        {section('both', 'visible')}
      </Q.List>,
    );
    expect(['usual', 'none', 'both'].map(lineCount)).toEqual([1, 0, 2]);
  });

  test('an icon in a row has the tint, unless the row has a colour or a listItemTint', () => {
    const label = (name, modifier) => (
      <Q.Label icon={<Q.Text>{`${name} icon`}</Q.Text>} modifiers={[modifier]}>
        {name}
      </Q.Label>
    );
    showInHost(
      <Q.List modifiers={[Q.tint('#0000ff')]}>
        {label('usual')}
        {label('coloured', Q.foregroundStyle('#00ff00'))}
        {label('tinted', Q.listItemTint('#ff0000'))}
      </Q.List>,
    );
    const colorOf = (text) => getComputedStyle(screen.getByText(text)).color;
    expect(['usual icon', 'coloured icon', 'tinted icon', 'tinted'].map(colorOf)).toEqual([
      'rgb(0, 0, 255)',
      'rgb(0, 255, 0)',
      'rgb(255, 0, 0)',
      'rgb(0, 0, 0)',
    ]);
  });
});

test.each([
  [
    split({ columnWidths: { sidebar: { min: 300, ideal: 200 } } }),
    /sidebar is.*between min and max/s,
  ],
  [<Inspected columnWidth="wide" />, /inspector.*columnWidth is .wide./s],
  [<Q.TabSection />, /<TabSection> is outside any <TabView>/],
  [<Q.Section isExpanded="no" />, /Section.*isExpanded is .no./s],
])('bad input is refused (%#)', (view, message) => {
  expect(refusalOf(view)).toMatch(message);
});
