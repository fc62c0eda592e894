import {
  Animation,
  background,
  bold,
  Button,
  defaultScrollAnchor,
  ForEach,
  frame,
  Host,
  HStack,
  id,
  LazyVStack,
  List,
  listStyle,
  onScrollGeometryChange,
  overlay,
  padding,
  position,
  ready,
  safeAreaInset,
  ScrollView,
  ScrollViewReader,
  Section,
  testID,
  Text,
  VStack,
  withAnimation,
} from 'quoin';
import { useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { PAINTERS, range } from '../support/views.tsx';
import { find, scrollerIn } from './support/find.ts';
import { addStyles, mount, nextFrame } from './support/page.js';

await ready();

const CONTAINERS = {
  VStack: (rows, modifiers) => (
    <ScrollView modifiers={modifiers}>
      <VStack modifiers={[padding()]}>{rows}</VStack>
    </ScrollView>
  ),
  LazyVStack: (rows, modifiers) => (
    <ScrollView modifiers={modifiers}>
      <LazyVStack>{rows}</LazyVStack>
    </ScrollView>
  ),
  List: (rows, modifiers) => <List modifiers={modifiers}>{rows}</List>,
};
const words = (id) => `Row ${id} ${'and so on '.repeat((Math.abs(id) * 7) % 9)}`.trim();
const rowsOf = (ids, text = words) => (
  <ForEach data={ids}>{(id) => <Text modifiers={[testID(`row ${id}`)]}>{text(id)}</Text>}</ForEach>
);
const row = (id) => document.querySelector(`[data-testid="row ${id}"]`);
const topOf = (id) => row(id)?.getBoundingClientRect().top;
const bottomOf = (id) => row(id)?.getBoundingClientRect().bottom;
const inSight = (ids, height = 400) => ids.filter((id) => bottomOf(id) > 0 && topOf(id) < height);
const moved = (ids, id, to) => ids.filter((each) => each !== id).toSpliced(to, 0, id);
const distanceToEnd = (element) => element.scrollHeight - element.clientHeight - element.scrollTop;

async function scroll(element, top) {
  element.scrollTop = top;
  await nextFrame();
  await nextFrame();
}

/** Checks that a row is where it was in each of the next frames. */
async function expectStill(id, change, frames = 3) {
  const before = topOf(id);
  change();
  for (let frame = 0; frame < frames; frame++) {
    await nextFrame();
    expect(Math.abs(topOf(id) - before)).toBeLessThanOrEqual(1);
  }
}

describe.each(PAINTERS)('%s', (painter) => {
  /** The state is inside the Host. `set` changes it. */
  function show(build, initial, host = {}) {
    const app = {};
    function Screen() {
      const [state, set] = useState(initial);
      useEffect(() => void (app.set = set), []);
      return build(state);
    }
    const inPage = (props) => (
      <Host painter={painter} width={300} height={400} {...host} {...props}>
        <Screen />
      </Host>
    );
    const { container, rerender } = mount(inPage());
    const setHost = (props) => rerender(inPage(props));
    return { container, scroller: scrollerIn(container), set: (next) => app.set(next), setHost };
  }

  describe.each(Object.keys(CONTAINERS))('in a %s', (name) => {
    const ids = range(0, 80);
    const list = (modifiers?) => (data) => CONTAINERS[name](rowsOf(data), modifiers);

    test.each([
      ['come above', range(-10, 80)],
      ['go above', range(10, 80)],
      ['come at both ends', range(-30, 140)],
    ])('the view holds still when rows %s', async (_, next) => {
      const { scroller, set } = show(list(), ids);
      await scroll(scroller, 2000);
      await expectStill(inSight(ids)[1], () => set(next));
    });

    test('also when the scroll has not been reported yet', async () => {
      const { scroller, set } = show(list(), ids);
      await nextFrame();
      scroller.scrollTop = 300;
      await expectStill(inSight(ids)[0], () => set(range(-10, 80)));
    });

    test('also under an animation', async () => {
      const { scroller, set } = show(list(), ids);
      await scroll(scroller, 2000);
      await expectStill(inSight(ids)[2], () => withAnimation(() => set(range(-10, 80))), 10);
    });

    test('the top row stays when the width changes', async () => {
      const { scroller, setHost } = show(list(), ids);
      await scroll(scroller, 2000);
      const [first] = inSight(ids);
      setHost({ width: 600 });
      await nextFrame();
      expect(Math.abs(topOf(first))).toBeLessThan(120);
    });

    test.each([
      ['five places down', (id) => id + 5],
      ['to the start', () => 0],
      ['to the end', () => 79],
    ])('the view does not follow a top row that moves %s', async (_, placeFor) => {
      const plain = (data) => CONTAINERS[name](rowsOf(data, (id) => `Row ${id}`));
      const { scroller, set } = show(plain, ids, { height: 700 });
      await scroll(scroller, 800);
      const seen = inSight(ids, 700);
      await expectStill(seen.at(-2), () => set(moved(ids, seen[0], placeFor(seen[0]))));
    });

    test('a new order keeps the offset', async () => {
      const plain = (data) => CONTAINERS[name](rowsOf(data, (id) => `Row ${id}`));
      const { scroller, set } = show(plain, ids);
      await scroll(scroller, 300);
      set(ids.toReversed());
      await nextFrame();
      expect(scroller.scrollTop).toBe(300);
      expect(Math.min(...inSight(ids))).toBeGreaterThan(40);
    });

    test('at the start, new rows push the others down', async () => {
      const { scroller, set } = show(list(), ids);
      await nextFrame();
      set(range(-10, 80));
      await expect.poll(() => inSight([-10])).toEqual([-10]);
      expect(scroller.scrollTop).toBe(0);
    });

    describe('as a chat', () => {
      const chat = list([defaultScrollAnchor('bottom')]);

      test('it starts at the end, and stays there as rows come and the Host shrinks', async () => {
        const { scroller, set, setHost } = show(chat, ids);
        expect(inSight(ids).at(-1)).toBe(79);
        for (const change of [
          () => set(range(0, 81)),
          () => set(range(0, 140)),
          () => setHost({ height: 200 }),
        ]) {
          change();
          await nextFrame();
          await nextFrame();
          expect(distanceToEnd(scroller)).toBeLessThan(1);
        }
        expect(inSight([139], 200)).toEqual([139]);
      });

      test('it follows a row that grows', async () => {
        const answer = (length) => (id) => (id === 79 ? 'word '.repeat(length) : words(id));
        const build = (length) =>
          CONTAINERS[name](rowsOf(ids, answer(length)), [defaultScrollAnchor('bottom')]);
        const { set } = show(build, 30);
        await nextFrame();
        const before = bottomOf(79);
        set(200);
        await expect.poll(() => topOf(79)).toBeLessThan(0);
        expect(Math.abs(bottomOf(79) - before)).toBeLessThanOrEqual(1);
      });

      test('it lets the reader leave, and takes them along again once they are back', async () => {
        const { scroller, set } = show(chat, ids);
        await scroll(scroller, scroller.scrollTop - 30);
        await expectStill(76, () => set(range(0, 90)));
        await scroll(scroller, scroller.scrollHeight);
        set(range(0, 95));
        await expect.poll(() => inSight([94])).toEqual([94]);
      });

      test('older rows load above a reader at offset 0, under a spinner', async () => {
        const build = (data) =>
          CONTAINERS[name](
            <>
              <Text>Loading</Text>
              {rowsOf(data)}
            </>,
            [defaultScrollAnchor('bottom')],
          );
        const { scroller, set } = show(build, ids);
        await scroll(scroller, 0);
        await expectStill(0, () => set(range(-40, 80)));
        expect(scroller.scrollTop).toBeGreaterThan(1000);
      });

      test('a few rows lie at the bottom, and rows that load later start at the end', async () => {
        const { set } = show(chat, [0]);
        expect(topOf(0)).toBeGreaterThan(300);
        set([]);
        await nextFrame();
        set(ids);
        await expect.poll(() => inSight(ids).at(-1)).toBe(79);
      });

      test('an animated row glides in', async () => {
        const { scroller, set } = show(chat, ids);
        await nextFrame();
        withAnimation(Animation.linear({ duration: 0.5 }), () => set(range(0, 84)));
        await nextFrame();
        expect(distanceToEnd(scroller)).toBeGreaterThan(20);
        await expect.poll(() => distanceToEnd(scroller)).toBeLessThan(1);
      });
    });

    test.each([{ width: 300 }, { width: 'fill' }])(
      'a scrollTo while the Host is hidden shows once it is back: %o',
      async (host) => {
        let scrollTo;
        const build = (data) => (
          <ScrollViewReader>{(proxy) => (({ scrollTo } = proxy), list()(data))}</ScrollViewReader>
        );
        show(build, ids, host);
        await nextFrame();
        const hiding = addStyles('body > div { display: none }');
        await nextFrame();
        scrollTo(50, 'top');
        await nextFrame();
        hiding.remove();
        await nextFrame();
        expect(inSight(ids)[0]).toBe(50);
      },
    );

    test('the offset survives a move of the Host in the DOM', async () => {
      const { container, scroller } = show(list(), ids);
      await scroll(scroller, 2000);
      await expectStill(inSight(ids)[1], () => document.body.append(container));
    });
  });

  test.each([
    ['VStack', VStack],
    ['LazyVStack', LazyVStack],
  ])('a %s that the page scrolls holds still too', async (_, Stack) => {
    const ids = range(0, 300);
    const { set } = show((data) => <Stack>{rowsOf(data)}</Stack>, ids, { height: 'fit' });
    await scroll(document.documentElement, 3000);
    await expectStill(inSight(ids)[1], () => set(range(-60, 300)));
    await expectStill(inSight(ids)[1], () => set(range(20, 300)));
  });

  test.each(['leftToRight', 'rightToLeft'])('a row holds still sideways, %s', async (direction) => {
    const build = (data) => (
      <ScrollView axes="horizontal">
        <HStack>{rowsOf(data, (id) => `Row ${id}`)}</HStack>
      </ScrollView>
    );
    const { scroller, set } = show(build, range(0, 40), { layoutDirection: direction });
    scroller.scrollLeft = direction === 'leftToRight' ? 600 : -600;
    await nextFrame();
    const before = row(12).getBoundingClientRect().left;
    set(range(-5, 40));
    await expect.poll(() => row(-5)).not.toBeNull();
    expect(Math.abs(row(12).getBoundingClientRect().left - before)).toBeLessThanOrEqual(1);
  });

  test('a view that is dragged about does not take the scroll view along', async () => {
    const build = (y) => (
      <ScrollView>
        <Text modifiers={[position({ x: 100, y }), frame({ height: 2000 })]}>Pin</Text>
      </ScrollView>
    );
    const { scroller, set } = show(build, 600);
    await scroll(scroller, 500);
    set(700);
    await nextFrame();
    await nextFrame();
    expect(scroller.scrollTop).toBe(500);
  });

  test.each([VStack, LazyVStack])(
    'a header that shrinks with the offset does not hold scrolling back',
    async (Stack) => {
      function Collapsing() {
        const [offset, setOffset] = useState(0);
        return (
          <ScrollView modifiers={[onScrollGeometryChange((at) => at.contentOffset.y, setOffset)]}>
            <Text modifiers={[frame({ height: Math.max(20, 200 - offset) })]}>Header</Text>
            <Stack>{rowsOf(range(0, 80), (id) => `Row ${id}`)}</Stack>
          </ScrollView>
        );
      }
      const { scroller } = show(() => <Collapsing />);
      for (const top of [100, 110, 120, 130]) {
        await scroll(scroller, top);
        expect(scroller.scrollTop).toBe(top);
      }
    },
  );

  test.each([VStack, LazyVStack])(
    'rows that scrolling itself loads above are made up for',
    async (Stack) => {
      function Endless() {
        const [first, setFirst] = useState(0);
        const loadMore = onScrollGeometryChange(
          (at) => at.contentOffset.y < 100,
          (isNear) => isNear && setFirst((last) => last - 20),
        );
        return (
          <ScrollView modifiers={[defaultScrollAnchor('bottom'), loadMore]}>
            <Stack>{rowsOf(range(first, 40), (id) => `Row ${id}`)}</Stack>
          </ScrollView>
        );
      }
      const { scroller } = show(() => <Endless />);
      await scroll(scroller, 120);
      const before = topOf(8);
      await scroll(scroller, 90);
      expect(scroller.scrollTop).toBeGreaterThan(400);
      expect(Math.abs(topOf(8) - before - 30)).toBeLessThanOrEqual(1);
    },
  );

  describe('what covers an edge', () => {
    function showSections() {
      const reader = {};
      const section = (index) => (
        <Section
          key={index}
          header={
            <Text modifiers={[id(`header ${index}`), testID(`row header ${index}`)]}>
              Section {index}
            </Text>
          }
        >
          <ForEach data={range(index * 30, index * 30 + 30)}>
            {(each) => <Button modifiers={[testID(`row ${each}`)]}>Row {each}</Button>}
          </ForEach>
        </Section>
      );
      const list = (
        <List
          modifiers={[
            listStyle('plain'),
            safeAreaInset(<Text modifiers={[frame({ height: 50 })]}>Bar</Text>, { edge: 'top' }),
          ]}
        >
          {range(0, 4).map(section)}
        </List>
      );
      const { scroller } = show(() => (
        <ScrollViewReader>{(proxy) => (Object.assign(reader, proxy), list)}</ScrollViewReader>
      ));
      return { scroller, scrollTo: reader.scrollTo };
    }
    const expectJustUnderHeader = (id) => {
      const gap = topOf(id) - bottomOf(`header ${Math.floor(id / 30)}`);
      expect(gap).toBeGreaterThanOrEqual(0);
      expect(gap).toBeLessThan(30);
    };

    test('counts for scrollTo, with and without an anchor', async () => {
      const { scrollTo } = showSections();
      for (const [id, anchor] of [[75, 'top'], [40], [38], [90, 'top']]) {
        scrollTo(id, anchor);
        await nextFrame();
        await nextFrame();
        expectJustUnderHeader(id);
      }
    });

    test('scrollTo takes a pinned header to the start of its section', async () => {
      const { scrollTo } = showSections();
      scrollTo(100, 'top');
      await nextFrame();
      scrollTo('header 1', 'top');
      await nextFrame();
      await nextFrame();
      expectJustUnderHeader(30);
    });

    test('counts for the focus', async () => {
      const { scrollTo } = showSections();
      scrollTo(45, 'top');
      await expect.poll(() => row(45)).not.toBeNull();
      find('button', 'Row 45').focus();
      for (const id of [44, 43, 42]) {
        await userEvent.tab({ shift: true });
        await nextFrame();
        expect(topOf(id)).toBeGreaterThanOrEqual(bottomOf('header 1'));
      }
    });

    test('counts for scrollIntoView', async () => {
      showSections();
      row(5).scrollIntoView({ block: 'start' });
      await nextFrame();
      expectJustUnderHeader(5);
    });

    test.each([overlay, background])('counts for what is attached to a List', (attach) => {
      const badge = <Text modifiers={[testID('row badge')]}>New</Text>;
      const bar = <Text modifiers={[frame({ height: 60 })]}>Bar</Text>;
      const modifiers = [
        attach(badge, { alignment: 'bottom' }),
        safeAreaInset(bar, { edge: 'bottom', spacing: 0 }),
      ];
      show(() => <List modifiers={modifiers}>{rowsOf(range(0, 40))}</List>);
      expect(bottomOf('badge')).toBeCloseTo(340, 0);
    });
  });

  describe('a selection', () => {
    const SENTENCE = 'The quick brown fox jumps over the lazy dog.';
    async function select(build) {
      const shown = show(build, SENTENCE);
      const { left, top } = row('text').getBoundingClientRect();
      // WebKit would go on counting the clicks of the last test.
      await commands.mouse('click', 800, 800);
      await commands.mouse('dblclick', left + 50, top + 10);
      expect(String(getSelection())).toBe('quick');
      return shown;
    }
    const text = (source) => (
      <Text
        modifiers={[
          testID('row text'),
          frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' }),
        ]}
      >
        {source}
      </Text>
    );

    test.each([
      ['words are appended', `${SENTENCE} ${SENTENCE} ${SENTENCE}`],
      ['words come before it', `${SENTENCE.toUpperCase()} ${SENTENCE}`],
      [
        'a styled part is appended',
        [
          SENTENCE,
          <Text key="more" modifiers={[bold()]}>
            {' '}
            More.
          </Text>,
        ],
      ],
    ])('survives when %s', async (_, next) => {
      const { set } = await select(text);
      set(next);
      await expect.poll(() => row('text').textContent).not.toBe(SENTENCE);
      expect(String(getSelection())).toBe('quick');
    });

    test('survives new line breaks', async () => {
      const { setHost } = await select(text);
      setHost({ width: 60 });
      await nextFrame();
      expect(String(getSelection())).toBe('quick');
    });
  });
});
