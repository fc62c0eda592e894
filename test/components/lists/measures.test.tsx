import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { refusalOf } from '../../support/in-host.tsx';

// The figures are iOS 26's, as recorded by iamcgn/swiftui-web.

const id = (name, ...modifiers) => ({ modifiers: [...modifiers, Q.testID(name)] });
const box = (name, width = 40, height = 26, ...modifiers) => (
  <Q.Rectangle {...id(name, Q.frame({ width, height }), ...modifiers)} />
);

function framesOf(view, ...modifiers) {
  const result = layout(<Q.Group modifiers={modifiers}>{view}</Q.Group>, {
    width: 320,
    height: 900,
  });
  return (name) => {
    const { x, y, width, height } = result.frame(name);
    return { x, y, width, height, right: x + width, bottom: y + height, midX: x + width / 2 };
  };
}

/** A row's edges lie 15 beyond its box. */
const between = (frames, upper, lower) => frames(lower).y - frames(upper).bottom - 30;

function rowHeight(view, ...modifiers) {
  const rows = (
    <Q.Form>
      {box('a')}
      {view}
      {box('b')}
    </Q.Form>
  );
  return between(framesOf(rows, ...modifiers), 'a', 'b');
}

const SIZES = ['xSmall', 'large', 'xxxLarge', 'accessibility3'];
const toggle = <Q.Toggle label="Hg" value />;
const stepper = <Q.Stepper label="Hg" value={1} />;

describe('controls', () => {
  const sizeOf = (view, ...modifiers) => {
    const { width, height } = framesOf(
      <Q.VStack {...id('it', Q.fixedSize())}>{view}</Q.VStack>,
      ...modifiers,
    )('it');
    return [width, height];
  };

  test.each([
    ['mini', 10, 5],
    ['small', 10, 5],
    ['regular', 12, 7],
    ['large', 20, 15],
    ['extraLarge', 20, 15],
  ])('a %s button has %d at the sides and %d above and below', (size, side, end) => {
    const modifiers = [Q.buttonStyle('bordered'), Q.controlSize(size)];
    expect(sizeOf(<Q.Button>{box('label')}</Q.Button>, modifiers)).toEqual([
      40 + 2 * side,
      26 + 2 * end,
    ]);
  });

  test('a stepper is 94 by 32, and a menu picker 40 wider than its value', () => {
    expect(sizeOf(stepper, Q.labelsHidden())).toEqual([94, 32]);
    const [picker] = sizeOf(<Q.Picker label="A" options={['Hg']} value="Hg" />, Q.labelsHidden());
    expect(picker - sizeOf(<Q.Text>Hg</Q.Text>)[0]).toBeCloseTo(40, 0);
  });

  test('controls are 8 apart, whatever text they hold', () => {
    const gap = (first, second) =>
      sizeOf(
        <>
          {first}
          {second}
        </>,
      )[1] -
      sizeOf(first)[1] -
      sizeOf(second)[1];
    expect(gap(toggle, stepper)).toBeCloseTo(8);
    expect(gap(<Q.Button>Hg</Q.Button>, toggle)).toBeCloseTo(8);
  });

  test.each(SIZES)('at %s, their rows are as tall as a row of text', (size) => {
    const type = Q.environment('dynamicTypeSize', size);
    const well = <Q.ColorPicker label="Hg" value="red" />;
    for (const control of [toggle, stepper, well].slice(0, size === 'accessibility3' ? 1 : 3))
      expect(rowHeight(control, type)).toBeCloseTo(rowHeight(<Q.Text>Hg</Q.Text>, type));
  });

  test('a control keeps 5 from the edges of its row, and its whole height inside a stack', () => {
    const type = Q.environment('dynamicTypeSize', 'accessibility5');
    const short = <Q.Stepper label={box('label', 10, 10)} value={1} />;
    expect(rowHeight(short, type)).toBeCloseTo(sizeOf(short, type)[1] + 10);
    expect(rowHeight(<Q.VStack>{stepper}</Q.VStack>)).toBe(32 + 30);
    expect(rowHeight(<Q.Toggle label={box('label', 40, 60)} value />)).toBe(60 + 30);
  });
});

describe('labels in rows', () => {
  const labels = (
    <Q.List>
      {[12, 29, 60].map((width) => (
        <Q.Label key={width} icon={box(`icon ${width}`, width, 20)}>
          {box(`title ${width}`)}
        </Q.Label>
      ))}
    </Q.List>
  );

  test('have their icons centred on 44 and their titles at 72, unless the icon needs more', () => {
    const at = framesOf(labels);
    expect([12, 29].map((width) => [at(`icon ${width}`).midX, at(`title ${width}`).x])).toEqual([
      [44, 72],
      [44, 72],
    ]);
    expect(at('title 60').x - at('icon 60').right).toBe(8);
  });

  test.each(SIZES)('line up at %s, in both directions', (size) => {
    const type = Q.environment('dynamicTypeSize', size);
    const at = framesOf(labels, type);
    const mirrored = framesOf(labels, type, Q.environment('layoutDirection', 'rightToLeft'));
    expect(at('title 12').x).toBeCloseTo(at('title 29').x);
    for (const name of ['icon 12', 'title 12', 'title 60'])
      expect(320 - mirrored(name).right).toBeCloseTo(at(name).x);
  });

  test('have the usual gap under titleAndIcon, and in a bordered button', () => {
    const label = <Q.Label icon={box('icon', 12)}>{box('title')}</Q.Label>;
    for (const [row, modifier] of [
      [label, Q.labelStyle('titleAndIcon')],
      [<Q.Button>{label}</Q.Button>, Q.buttonStyle('bordered')],
    ]) {
      const at = framesOf(<Q.List>{row}</Q.List>, modifier);
      expect(at('title').x - at('icon').right).toBe(8);
    }
  });
});

describe('sections', () => {
  const two = (first = {}, second = {}) => (
    <Q.List>
      <Q.Section {...first}>{box('a')}</Q.Section>
      <Q.Section {...second}>{box('b')}</Q.Section>
    </Q.List>
  );
  const [header, footer] = [box('header'), box('footer')];

  test('headers and footers keep the recorded room', () => {
    expect(framesOf(two({ header }))('header').y).toBe(10);
    const before = framesOf(two({ footer }));
    expect(before('b').y - 15 - before('footer').bottom).toBe(23.5);
    const both = framesOf(two({ footer }, { header }));
    expect(both('header').y - both('footer').bottom).toBe(16);
    expect(between(framesOf(two({}, { header }), Q.listStyle('plain')), 'a', 'b')).toBe(26 + 42);
  });

  test('the first card is 35 down, but not under a large title or with a margin of its own', () => {
    const topIn = (displayMode, ...modifiers) => {
      const page = (view) => (
        <Q.NavigationStack>
          <Q.Group modifiers={[Q.navigationTitle('A', { displayMode }), modifiers]}>{view}</Q.Group>
        </Q.NavigationStack>
      );
      return (
        framesOf(page(two()))('a').y - 15 - framesOf(page(<Q.Rectangle {...id('a')} />))('a').y
      );
    };
    expect([topIn('inline'), topIn('large')]).toEqual([35, 0]);
    expect(topIn('inline', Q.contentMargins({ top: 4 }))).toBe(4);
  });

  test('listSectionSpacing sets the room between all, or one section’s half of it', () => {
    const spaced = (spacing) => ({ modifiers: [Q.listSectionSpacing(spacing)] });
    const gap = (...args) => between(framesOf(...args), 'a', 'b');
    expect(
      ['default', 'compact', 60].map((each) => gap(two(), Q.listSectionSpacing(each))),
    ).toEqual([35, 10, 60]);
    expect(gap(two(spaced(5), spaced(45)))).toBe(25);
    expect(gap(two({}, spaced(5)))).toBe(20);
    expect(gap(two(), Q.listStyle('plain'), Q.listSectionSpacing(12))).toBe(12);
  });
});

test('defaultMinListRowHeight is the least height, for all rows or for one', () => {
  const least = (height) => Q.environment('defaultMinListRowHeight', height);
  const tight = Q.listRowInsets(2);
  expect(rowHeight(box('it', 40, 20, tight))).toBe(52);
  expect(rowHeight(box('it', 40, 20, tight), least(30))).toBe(30);
  expect(rowHeight(box('it', 40, 20, tight, least(0)))).toBe(24);
  expect(rowHeight(box('it', 40, 20, least(80)))).toBe(80);
});

test('an unsafe region under the tab bar counts towards its margin', () => {
  const tabs = (
    <Q.TabView>
      <Q.Tab value="a" label="A">
        <Q.Rectangle {...id('page')} />
      </Q.Tab>
    </Q.TabView>
  );
  const roomOver = (bottom) => 900 - framesOf(tabs, Q.safeAreaPadding({ bottom }))('page').bottom;
  expect([0, 20, 34].map(roomOver)).toEqual([83, 83, 96]);
});

test.each([
  [Q.listSectionSpacing('tight'), /listSectionSpacing.*'tight'.*'compact'/s],
  [Q.listSectionSeparator(false), /listSectionSeparator.*false.*'hidden'/s],
  [Q.listItemTint(3), /listItemTint.*3/s],
  [Q.badge({}), /badge.*Pass a number or a string/s],
  [Q.environment('defaultMinListRowHeight', '44'), /defaultMinListRowHeight.*'44'/s],
])('bad input is refused (%#)', (modifier, message) => {
  expect(refusalOf(<Q.List>{box('a', 1, 1, modifier)}</Q.List>).replaceAll('"', "'")).toMatch(
    message,
  );
});

test('a badge on a Tab says what to do instead', () => {
  layout(
    <Q.TabView>
      <Q.Tab value="a" modifiers={[Q.badge(1)]} />
    </Q.TabView>,
  );
  expect(takeMessages()).toEqual([expect.stringContaining('Pass the prop badge')]);
});
