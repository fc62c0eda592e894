import { render } from '@testing-library/react';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Layout } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Boundary, Box, Fill, frames } from '../../support/views.tsx';

const RIGHT_TO_LEFT = Q.environment('layoutDirection', 'rightToLeft');
const square = { sizeThatFits: () => ({ width: 100, height: 100 }), placeSubviews() {} };
const placing = (...args) => ({ ...square, placeSubviews: (_, __, [only]) => only.place(...args) });

test('a subview is placed by its anchor with its proposal, and mirrored for the author', () => {
  const placed = placing({ x: 40, y: 50 }, { anchor: 'bottomTrailing', proposal: { width: 30 } });
  const view = (modifier) => (
    <Layout layout={placed} modifiers={[modifier]}>
      <Fill id="a" />
    </Layout>
  );
  expect(frames(layout(view()), 'a')).toEqual({ a: [10, 40, 30, 10] });
  expect(frames(layout(view(RIGHT_TO_LEFT)), 'a')).toEqual({ a: [60, 40, 30, 10] });
});

test('subviews offer sizes, guides, priority, spacing and values', () => {
  const Weight = Q.layoutValueKey({ defaultValue: 1 });
  let seen;
  const makeCache = (subviews) => {
    const [a, b, spacer] = subviews;
    seen = {
      size: a.sizeThatFits({ width: 7 }),
      guide: b.dimensions({}).guide('top'),
      priorities: subviews.map((each) => each.priority),
      gaps: [
        a.spacing.distance(b.spacing, 'horizontal'),
        b.spacing.distance(spacer.spacing, 'vertical'),
      ],
      values: subviews.map((each) => each.value(Weight)),
    };
  };
  layout(
    <Layout layout={{ ...Q.zStackLayout(), makeCache }}>
      <Fill modifiers={[Q.layoutValue(Weight, 3), Q.padding(0)]} />
      <Fill modifiers={[Q.alignmentGuide('top', () => 4), Q.layoutPriority(2)]} />
      <Q.Spacer />
    </Layout>,
  );
  expect(seen).toEqual({
    size: { width: 7, height: 10 },
    guide: 4,
    priorities: [0, 2, -Infinity],
    gaps: [8, 0],
    values: [3, 1, 1],
  });
});

test('the cache is one fresh object until the subviews change', () => {
  const caches = new Set();
  const noting = {
    sizeThatFits: (_, __, cache) => (caches.add(cache), { width: 1, height: 1 }),
    placeSubviews: (bounds, _, [only], cache) => (caches.add(cache), only.place(bounds)),
  };
  const view = (outer, w) => (
    <Layout layout={noting} modifiers={[Q.frame({ width: outer })]}>
      <Box w={w} h={1} />
    </Layout>
  );
  const result = layout(view(10, 1));
  result.rerender(view(20, 1));
  expect([...caches]).toEqual([{}]);
  result.rerender(view(20, 2));
  expect(caches.size).toBe(2);
});

const children = [
  <Box key="a" id="a" w={50} h={20} />,
  <Q.Divider key="b" modifiers={[Q.testID('b')]} />,
  <Q.Text key="c" modifiers={[Q.testID('c')]}>
    Some words that wrap
  </Q.Text>,
];

test.each([
  ['hStackLayout', Q.HStack, { alignment: 'firstTextBaseline', spacing: 3 }],
  ['vStackLayout', Q.VStack, { alignment: 'leading' }],
  ['zStackLayout', Q.ZStack, { alignment: 'bottomTrailing' }],
  ['hFlowLayout', Q.HFlow, { justified: true }],
  ['vFlowLayout', Q.VFlow, { verticalSpacing: 20 }],
  ['hMasonryLayout', Q.HMasonry, { rows: 3 }],
  ['vMasonryLayout', Q.VMasonry, { columns: { minimum: 50 } }],
])('%s equals its view, also when a layout of one’s own calls it', (name, View, options) => {
  for (const modifiers of [[], [RIGHT_TO_LEFT]]) {
    const framesOf = (element) =>
      frames(layout(element, { width: 120, height: 70 }), 'a', 'b', 'c');
    const expected = framesOf(
      <View {...options} modifiers={modifiers}>
        {children}
      </View>,
    );
    for (const value of [Q[name](options), { ...Q[name](options) }]) {
      expect(
        framesOf(
          <Layout layout={value} modifiers={modifiers}>
            {children}
          </Layout>,
        ),
      ).toEqual(expected);
    }
  }
});

test('a change of layout keeps the children mounted', () => {
  const mounted = vi.fn();
  function Child() {
    useEffect(() => void mounted(), []);
    return <Box w={10} h={10} />;
  }
  const result = layout(null);
  const sizes = [Q.hStackLayout(), Q.zStackLayout(), { ...Q.vStackLayout() }].map((value) => {
    result.rerender(
      <Layout layout={value}>
        <Child />
        <Box w={10} h={10} />
      </Layout>,
    );
    return Object.values(result.size);
  });
  expect(sizes).toEqual([
    [28, 10],
    [10, 10],
    [10, 28],
  ]);
  expect(mounted).toHaveBeenCalledOnce();
});

test.each(['makeCache', 'sizeThatFits', 'placeSubviews'])(
  'a throw from %s reaches the nearest boundary once',
  (method) => {
    const [error, onError] = [new Error('broken'), vi.fn()];
    const broken = {
      ...Q.hStackLayout(),
      [method]() {
        throw error;
      },
    };
    const { container } = render(
      <Q.Host width={200}>
        <Q.Flex>
          <Boundary onError={onError} fallback={<Q.Text>Sorry</Q.Text>}>
            <Layout layout={broken}>
              <Fill />
            </Layout>
          </Boundary>
        </Q.Flex>
      </Q.Host>,
    );
    expect(onError.mock.calls).toEqual([[error]]);
    expect(container).toHaveTextContent('Sorry');
    takeMessages();
  },
);

test('an unplaced subview is centred, with a warning', () => {
  expect(
    frames(
      layout(
        <Layout layout={square}>
          <Box id="a" w={20} h={10} />
        </Layout>,
      ),
      'a',
    ),
  ).toEqual({ a: [40, 45, 20, 10] });
  expect(takeMessages()).toEqual([
    'Quoin: <Layout>: placeSubviews() left subview 0 unplaced, so it is centred. Call place() on every subview.',
  ]);
});

test('NaN in an answer or a position warns, and counts as 0', () => {
  const lost = { ...placing({ x: NaN, y: 5 }), sizeThatFits: () => ({ width: 20, height: NaN }) };
  const result = layout(
    <Layout layout={lost}>
      <Fill id="a" />
    </Layout>,
  );
  expect([result.size, frames(result, 'a')]).toEqual([
    { width: 20, height: 0 },
    { a: [0, 5, 10, 10] },
  ]);
  expect(takeMessages()).toEqual([
    expect.stringContaining('the height from sizeThatFits() is NaN'),
    expect.stringContaining('the x given to place() is NaN'),
  ]);
});

test.each([
  [Q.hStackLayout, 'the layout is a function. Pass { sizeThatFits, placeSubviews }, or call one'],
  [{ sizeThatFits: square.sizeThatFits }, 'placeSubviews is undefined. Pass a function.'],
  [Q.hStackLayout({ gap: 1 }), '<Layout> hStackLayout(): there is no option "gap"'],
  [placing(3), 'place() was given 3. Pass { x, y }.'],
  [{ ...square, makeCache: ([only]) => only.place({ x: 0, y: 0 }) }, 'Call it in placeSubviews().'],
])('mistake %# is explained', (value, message) => {
  expect(() =>
    layout(
      <Layout layout={value}>
        <Fill />
      </Layout>,
    ),
  ).toThrow(message);
});
