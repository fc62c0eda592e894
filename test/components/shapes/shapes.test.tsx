import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Animation,
  background,
  border,
  Canvas,
  Circle,
  Color,
  fill,
  foregroundStyle,
  frame,
  Group,
  Host,
  inset,
  linearGradient,
  Path,
  radialGradient,
  Rectangle,
  RoundedRectangle,
  Shape,
  stroke,
  strokeBorder,
  Text,
  trim,
  UnevenRoundedRectangle,
  withAnimation,
  withOpacity,
} from 'quoin';
import { layout, manualClock } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Boundary } from '../../support/views.tsx';

const Square = ({ children, ...props }) => (
  <Host width={100} height={100} {...props}>
    {children}
  </Host>
);
const show = (view, props) => render(<Square {...props}>{view}</Square>).container;
const attributes = (container, name) =>
  [...container.querySelectorAll('path')].map((path) => path.getAttribute(name));
/** A rounded rectangle that is filled is a plain element, cut to its path. */
const clipOf = (container) =>
  container.querySelector('[style*=clip-path]')?.style.clipPath.split('"')[1];
function pathOf(view, props) {
  const container = show(view, props);
  return attributes(container, 'd')[0] ?? clipOf(container);
}
const fillOf = (container) =>
  container.querySelector('[style*=background-color]').style.backgroundColor;

test('fill and stroke paint one over the other', () => {
  const container = show(
    <RoundedRectangle
      cornerRadius={8}
      modifiers={[fill('#f00'), stroke('#00f', { lineWidth: 4, dash: [2, 1] })]}
    />,
  );
  expect(fillOf(container)).toBe('rgb(255, 0, 0)');
  expect(container.querySelector('[style*=background-color] + svg')).not.toBeNull();
  expect(attributes(container, 'fill')).toEqual(['none']);
  expect(attributes(container, 'stroke')).toEqual(['rgba(0, 0, 255, 1)']);
  expect(attributes(container, 'stroke-dasharray')).toEqual(['2 1']);
});

test('a stroke with no style takes the foreground style, and a fill then fills its line', () => {
  const line = Path.fromSVG('M0 0h10');
  expect(
    attributes(
      show(<Shape path={line} modifiers={[stroke(), foregroundStyle('#0f0')]} />),
      'stroke',
    ),
  ).toEqual(['rgba(0, 255, 0, 1)']);
  expect(pathOf(<Shape path={line} modifiers={[stroke({ lineWidth: 2 }), fill('red')]} />)).toBe(
    'M0 -1L10 -1L10 1L0 1L0 -1Z',
  );
});

test('insets add up, and strokeBorder adds half its line', () => {
  expect(
    pathOf(<Rectangle modifiers={[inset(3), inset(2), strokeBorder({ lineWidth: 10 })]} />),
  ).toBe('M10 10L90 10L90 90L10 90Z');
});

test.each([
  ['Rectangle', <Rectangle key="" />, /^M0 0L100 0$/],
  ['Circle', <Circle key="" />, /^M100 50C.* 50 100$/],
  ['RoundedRectangle', <RoundedRectangle key="" cornerRadius={10} />, /^M100 50L.*L50 100$/],
])('the first quarter of a %s', (_, shape, data) => {
  expect(pathOf(<Group modifiers={[trim({ to: 0.25 }), stroke()]}>{shape}</Group>)).toMatch(data);
});

test('shapes are mirrored from right to left, unless they are fixed', () => {
  const props = { layoutDirection: 'rightToLeft' };
  const corners = Path.fromSVG(pathOf(<UnevenRoundedRectangle topLeadingRadius={40} />, props));
  expect([2, 98].map((x) => corners.contains({ x, y: 2 }))).toEqual([true, false]);
  const line = Path.fromSVG('M0 0h10');
  expect(pathOf(<Shape path={line} />, props)).toBe('M100 0L90 0');
  expect(pathOf(<Shape path={line} layoutDirectionBehavior="fixed" />, props)).toBe('M0 0L10 0');
});

test('a Shape and a Canvas take the proposal, unless the Shape has a size of its own', () => {
  expect(layout(<Canvas draw={vi.fn()} />, { width: 80 }).size).toEqual({ width: 80, height: 10 });
  const wide = ({ width }) => ({ width, height: width / 2 });
  expect(layout(<Shape path={new Path()} sizeThatFits={wide} />, { width: 80 }).size).toEqual({
    width: 80,
    height: 40,
  });
});

test('a system colour at an opacity follows the colour scheme', () => {
  const view = <Color color={withOpacity('blue', 0.2)} />;
  expect(fillOf(show(view, { colorScheme: 'light' }))).toBe('rgba(0, 136, 255, 0.2)');
  expect(fillOf(show(view, { colorScheme: 'dark' }))).toBe('rgba(0, 145, 255, 0.2)');
});

test('text in a gradient can still be found', () => {
  const style = linearGradient({ colors: ['red', 'blue'] });
  expect(show(<Text modifiers={[foregroundStyle(style)]}>Dusk</Text>)).toHaveTextContent(/^Dusk$/);
});

describe('bad input', () => {
  const thrower = () => {
    throw new Error('no outline');
  };

  test.each([
    [() => <Text modifiers={[fill('red')]}>A</Text>, '<Text> fill(): this view is not a shape'],
    [() => <Circle modifiers={[frame({ width: 9 }), stroke()]} />, 'Put it before frame()'],
    [
      () => <Circle modifiers={[stroke('red'), trim({ to: 0.5 })]} />,
      'stroke() has painted the shape already',
    ],
    [() => <Circle modifiers={[stroke({ width: 2 })]} />, 'there is no option "width"'],
    [() => <Shape path="M0 0" />, '<Shape>: the path is "M0 0"'],
    [() => <Shape path={() => undefined} />, '<Shape>: the path is undefined'],
    [() => <Shape path={thrower} modifiers={[fill(), stroke()]} />, 'no outline'],
    [() => <Canvas draw={thrower} />, 'no outline'],
    [
      () => <Canvas draw={(context) => (context.blendMode = 'add')} />,
      'context.blendMode is "add"',
    ],
    [
      () => <Color color={linearGradient({ colors: ['red'] })} />,
      'a gradient or a shadow is not a colour',
    ],
  ])('reaches the nearest boundary once: %#', (View, message) => {
    const onError = vi.fn();
    show(
      <Boundary onError={onError}>
        <View />
      </Boundary>,
    );
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringContaining(message),
    ]);
    takeMessages();
  });

  test('a gradient says what is wrong with it', () => {
    expect(() => linearGradient({ colors: ['red', 'bleu'] })).toThrow(
      'linearGradient(): "bleu" is not a colour',
    );
    expect(() => linearGradient({})).toThrow('colors is undefined');
    expect(() => radialGradient({ colors: ['red'] })).toThrow('endRadius is undefined');
  });

  test('NaN in a path warns once and paints nothing', () => {
    const broken = () => new Path().addRect({ x: NaN, y: 0, width: 9, height: 9 });
    expect(attributes(show(<Shape path={broken} modifiers={[fill(), stroke()]} />), 'd')).toEqual([
      '',
      '',
    ]);
    expect(takeMessages()).toEqual([expect.stringContaining('a path has a point at (NaN, 0)')]);
  });
});

describe('halfway through an animation', () => {
  /** Animates `view(0)` to `view(1)`, and checks that React had no part in the frames. */
  function halfway(view) {
    const clock = manualClock();
    onTestFinished(clock.restore);
    const rendered = vi.fn();
    function Scene() {
      const [value, setValue] = useState(0);
      rendered(setValue);
      return view(value);
    }
    const container = show(<Scene />);
    const [setValue] = rendered.mock.lastCall;
    act(() => withAnimation(Animation.linear({ duration: 1 }), () => setValue(1)));
    rendered.mockClear();
    clock.advance(0.5);
    expect(rendered).not.toHaveBeenCalled();
    return container;
  }
  const numbersOf = (container) =>
    (container.querySelector('path')?.outerHTML ?? clipOf(container)).match(/[\d.]+/g).map(Number);
  const grey = (t) => (t ? 'rgb(200 200 200)' : 'rgb(0 0 0)');

  test.each([
    ['a radius', (t) => <RoundedRectangle cornerRadius={40 * t} />],
    ['a trim', (t) => <Rectangle modifiers={[trim({ to: t }), stroke()]} />],
    ['an inset', (t) => <Rectangle modifiers={[inset(20 * t)]} />],
    [
      'a line',
      (t) => (
        <Circle modifiers={[strokeBorder({ lineWidth: 8 * t, dash: [4], dashPhase: 6 * t })]} />
      ),
    ],
    ['a border', (t) => <Color color="clear" modifiers={[border('red', { width: 8 * t })]} />],
    [
      'animatableData',
      (t) => (
        <Shape
          animatableData={{ x: 40 * t }}
          path={(_, { animatableData }) => Path.fromSVG(`M0 0H${animatableData.x}`)}
        />
      ),
    ],
  ])('%s is at half its change', (_, view) => {
    const [moving, still] = [halfway(view), show(view(0.5))];
    expect(numbersOf(moving)).toEqual(numbersOf(still).map((each) => expect.closeTo(each)));
  });

  test.each([
    ['a shape', (t) => <Circle modifiers={[foregroundStyle(grey(t))]} />],
    ['a fill', (t) => <Circle modifiers={[fill(grey(t))]} />],
    ['a background', (t) => <Text modifiers={[background(grey(t))]}>A</Text>],
    ['a border', (t) => <Text modifiers={[border(grey(t))]}>A</Text>],
    ['a text', (t) => <Text modifiers={[foregroundStyle(grey(t))]}>A</Text>],
    [
      'a part of a text',
      (t) => (
        <Text>
          A<Text modifiers={[foregroundStyle(t ? '#c8c8c8' : '#000')]}>B</Text>
        </Text>
      ),
    ],
  ])('the colour of %s is mixed', (_, view) => {
    expect(halfway(view).innerHTML).toContain('(100, 100, 100');
  });

  test('a Canvas draws with half its data', () => {
    const draw = vi.fn();
    halfway((t) => <Canvas animatableData={[10 * t]} draw={draw} />);
    expect(draw.mock.lastCall.slice(1)).toEqual([
      { width: 100, height: 100 },
      { animatableData: [expect.closeTo(5)] },
    ]);
  });
});

test.each([
  [{ width: 80, height: 50 }, 50],
  [{ width: 80 }, 80],
  [{ height: 30 }, 30],
  [{}, 10],
])('a Circle proposed %o is %i across', (proposal, side) => {
  expect(layout(<Circle />, proposal).size).toEqual({ width: side, height: side });
});

test('an uneven radius may take what its neighbours leave of an edge', () => {
  const corner = (props) => pathOf(<UnevenRoundedRectangle style="circular" {...props} />);
  expect(corner({ topLeadingRadius: 80 })).toContain('L0 80C');
  expect(corner({ topLeadingRadius: 500, topTrailingRadius: 30 })).toContain('L0 70C');
  expect(corner({ topLeadingRadius: 500, topTrailingRadius: 500 })).toContain('L0 50C');
});
