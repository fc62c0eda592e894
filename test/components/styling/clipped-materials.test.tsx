import * as Q from 'quoin';
import { expect, test } from 'vitest';
import { blursOf } from './blurs.ts';

const pane = (options) => (
  <Q.Color color="clear" modifiers={[Q.background(Q.material('ultraThin'), options)]} />
);

/** Which points of a view of 100 by 40 are blurred by an element that no clip is around. */
function blurredAt(view, points) {
  const blurs = blursOf(view, { width: 100, height: 40 })
    .filter(({ element }) => !element.parentElement.closest('[style*=clip-path]'))
    .map(({ style }) => {
      const [x, y, width, height] = ['left', 'top', 'width', 'height'].map(
        (name) => parseFloat(style[name]) || 0,
      );
      const data = /"(.*)"/.exec(style.clipPath)?.[1];
      const path = data
        ? Q.Path.fromSVG(data)
        : new Q.Path().addRect({ x: 0, y: 0, width, height });
      return path.offsetBy({ x, y });
    });
  return points.map(([x, y]) => blurs.some((path) => path.contains({ x, y })));
}

test.each([
  ['cornerRadius', Q.cornerRadius(12)],
  ['a capsule', Q.clipShape(<Q.Capsule />)],
  ['continuous corners', Q.clipShape(<Q.RoundedRectangle cornerRadius={12} />)],
  ['two clips', [Q.cornerRadius(2), Q.cornerRadius(12)]],
])('each material in a stack blurs as far as %s shows it', (_, clip) => {
  const stack = (
    <Q.HStack spacing={10} modifiers={[clip]}>
      {pane()}
      {pane()}
    </Q.HStack>
  );
  expect(
    blurredAt(stack, [
      [2, 20],
      [44, 1],
      [56, 39],
      [98, 20],
    ]),
  ).not.toContain(false);
  expect(
    blurredAt(stack, [
      [1, 1],
      [1, 39],
      [50, 20],
      [99, 1],
    ]),
  ).not.toContain(true);
});

test('a round material that reaches out of a frame is cut to both', () => {
  const view = (
    <Q.ZStack modifiers={[Q.offset({ x: 50 }), Q.clipped()]}>{pane({ in: <Q.Circle /> })}</Q.ZStack>
  );
  expect(
    blurredAt(view, [
      [90, 20],
      [82, 2],
      [110, 20],
    ]),
  ).toEqual([true, false, false]);
});

test('a material over a sibling stays in the clip, where it blurs that', () => {
  const view = (
    <Q.ZStack modifiers={[Q.cornerRadius(12)]}>
      <Q.Color color="red" />
      {pane()}
    </Q.ZStack>
  );
  expect(blurredAt(view, [[50, 20]])).toEqual([false]);
});
