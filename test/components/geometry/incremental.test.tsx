import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { Box, Fill } from '../../support/views.tsx';

const Mark = Q.preferenceKey({ defaultValue: undefined, reduce: (first) => first });

const marker = (anchor) =>
  anchor && (
    <Q.GeometryReader>
      {(proxy) => <Box w={2} h={2} modifiers={[Q.position(proxy.resolve(anchor))]} />}
    </Q.GeometryReader>
  );

const MODIFIERS = [
  () => false,
  (n) => Q.padding({ top: n }),
  (n) => Q.safeAreaPadding(n),
  (n) => Q.safeAreaInset(<Box w={n} h={n} />, { edge: n % 2 ? 'leading' : 'bottom' }),
  (n) => Q.ignoresSafeArea({ edges: n % 2 ? 'all' : 'top' }),
  (n) => Q.containerRelativeFrame(n % 2 ? 'horizontal' : 'vertical', { count: n }),
  (n) => Q.relativePadding(n / 40),
  (n) => Q.scaledToFrame({ width: n * 4 }),
  () => Q.anchorPreference(Mark, 'center', (anchor) => anchor),
  () => Q.overlayPreferenceValue(Mark, marker),
  (n) => Q.environment('layoutDirection', n % 2 ? 'rightToLeft' : 'leftToRight'),
];

const LEAVES = [
  (n, modifiers) => <Box w={n * 3} h={n} modifiers={modifiers} />,
  (_, modifiers) => <Fill modifiers={modifiers} />,
  (n, modifiers) => <Q.Text modifiers={[Q.equalWidth(), modifiers]}>{'ab '.repeat(n)}</Q.Text>,
  (n, modifiers) => <Q.Text modifiers={[Q.equalHeight(), modifiers]}>{'ab '.repeat(n)}</Q.Text>,
  (n, modifiers) => (
    <Q.WidthReader modifiers={modifiers}>{(width) => <Box w={n} h={width / 8} />}</Q.WidthReader>
  ),
];

const amount = fc.integer({ min: 1, max: 20 });
const pick = (list) => fc.tuple(fc.nat(list.length - 1), amount);
const chain = fc.array(pick(MODIFIERS), { maxLength: 3 });
const leaf = fc.tuple(pick(LEAVES), chain);
const scene = fc.tuple(chain, chain, fc.tuple(leaf, leaf, leaf));

function build([outer, inner, leaves]) {
  const apply = (picks) => picks.map(([kind, n]) => MODIFIERS[kind](n));
  const [a, b, c] = leaves.map(([[kind, n], picks]) => LEAVES[kind](n, apply(picks)));
  return (
    <Q.VStack modifiers={[apply(outer), Q.equalSizeContainer(), Q.safeAreaPadding(6)]}>
      {a}
      <Q.HStack modifiers={apply(inner)}>
        {b}
        {c}
      </Q.HStack>
    </Q.VStack>
  );
}

/** A text of `equalHeight` that wraps when its row is measured, but not once the row is extended. */
const WRAPPED_MEMBER = JSON.parse(
  '[[[],[],[[[1,1],[]],[[0,1],[[2,16]]],[[3,8],[]]]],' +
    '[[],[[6,4],[4,1],[3,17]],[[[0,1],[]],[[0,1],[]],[[0,1],[]]]]]',
);

test('a layout that followed changes equals a fresh one', () => {
  const room = { width: 320, height: 480 };
  const property = fc.property(scene, scene, (first, second) => {
    const followed = layout(build(first), room);
    // One part changes at a time, so that the layers around it live on.
    for (const changed of [1, 2, 3]) {
      const view = build(first.map((part, i) => (i < changed ? second[i] : part)));
      followed.rerender(view);
      const fresh = layout(view, room);
      expect(followed.describe()).toBe(fresh.describe());
      fresh.unmount();
    }
    followed.unmount();
  });
  fc.assert(property, { seed: 20261220, numRuns: 150, examples: [WRAPPED_MEMBER] });
});
