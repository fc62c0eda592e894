import { act, render, screen } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useEffect, useState } from 'react';
import {
  alignmentGuide,
  Animation,
  blendMode,
  blur,
  clipShape,
  environment,
  Host,
  mask,
  onGeometryChange,
  position,
  rotation3DEffect,
  rotationEffect,
  scaleEffect,
  shadow,
  Text,
  transformEffect,
  VStack,
  withAnimation,
} from 'quoin';
import { layout, manualClock } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Box, brief, PAINTERS } from '../../support/views.tsx';

const rightToLeft = environment('layoutDirection', 'rightToLeft');
const shown = (...modifiers) =>
  brief(layout(<Box w={100} h={40} id="box" modifiers={modifiers} />).frame('box'));

test.each([
  ['a scale', [scaleEffect(2)], [-50, -20, 200, 80]],
  ['a scale on one axis', [scaleEffect({ x: 0.5 }, { anchor: 'leading' })], [0, 0, 50, 40]],
  [
    'a mirrored anchor',
    [scaleEffect({ x: 0.5 }, { anchor: 'leading' }), rightToLeft],
    [50, 0, 50, 40],
  ],
  ['a rotation', [rotationEffect(90)], [30, -30, 40, 100]],
  ['a unit point', [rotationEffect(90, { anchor: { x: 0, y: 0 } })], [-40, 0, 40, 100]],
  ['a transform', [transformEffect({ a: 2, tx: 5 })], [5, 0, 200, 40]],
  ['a turn with no perspective', [rotation3DEffect(60, { perspective: 0 })], [25, 0, 50, 40]],
  ['a turn about x', [rotation3DEffect(60, { axis: { x: 1 } })], [0, 10, 100, 20]],
])('%s moves what is shown, and not the layout', (_, modifiers, expected) => {
  expect(shown(modifiers)).toEqual(expected);
  expect(layout(<Box w={100} h={40} modifiers={modifiers} />).size).toEqual({
    width: 100,
    height: 40,
  });
});

test('an anchor may be alignment guides', () => {
  const baseline = alignmentGuide('firstTextBaseline', () => 30);
  const anchor = 'leadingFirstTextBaseline';
  expect(shown(baseline, scaleEffect(2, { anchor }))).toEqual([0, -30, 200, 80]);
  expect(shown(baseline, position({ x: 10, y: 50, anchor }))).toEqual([10, 20, 100, 40]);
  expect(shown(baseline, position({ x: 10, y: 50, anchor }), rightToLeft)).toEqual([
    -10, 20, 100, 40,
  ]);
});

test('geometry follows a change of transform', () => {
  const widths = [];
  const reader = onGeometryChange(
    (proxy) => proxy.frame('global').width,
    (width) => widths.push(width),
  );
  const view = (factor) => <Box w={100} h={40} modifiers={[reader, scaleEffect(factor)]} />;
  layout(view(2)).rerender(view(3));
  expect(widths).toEqual([200, 300]);
});

test('a turn with no back leaves a container’s children alone', () => {
  const { frame: frameOf } = layout(
    <VStack modifiers={[rotation3DEffect(180)]}>
      <Box w={10} h={10} id="a" />
      <Box w={30} h={10} />
    </VStack>,
  );
  expect(brief(frameOf('a'))).toEqual([10, 0, 10, 10]);
});

test('numbers that cannot be used warn, and change nothing', () => {
  expect(shown(scaleEffect(NaN), rotation3DEffect(40, { axis: {} }), blur(-1))).toEqual([
    0, 0, 100, 40,
  ]);
  expect(takeMessages()).toEqual([
    expect.stringContaining('blur(): the radius is -1'),
    expect.stringContaining('rotation3DEffect(): axis has no length'),
    expect.stringContaining('scaleEffect(): the factor is NaN'),
  ]);
});

test.each([
  [clipShape(<Text>Hello</Text>), 'clipShape(): the argument is not one shape'],
  [mask('black'), 'mask(): the mask is "black"'],
  [blendMode('color-burn'), 'blendMode(): the mode is "color-burn"'],
  [rotationEffect(1, { anchor: 'left' }), 'rotationEffect(): anchor is "left"'],
  [shadow({ blur: 2 }), 'shadow(): there is no option "blur"'],
])('a mistake throws: %#', (modifier, message) => {
  expect(() => shown(modifier)).toThrow(message);
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('the back takes over halfway through a flip, with no render', () => {
    const clock = manualClock();
    onTestFinished(clock.restore);
    const seen = { renders: 0 };
    function Card() {
      const [degrees, setDegrees] = useState(0);
      useEffect(() => {
        seen.renders++;
        seen.flip = () => setDegrees(180);
      });
      return (
        <Text modifiers={[rotation3DEffect(degrees, { back: <Text>Back</Text> })]}>Front</Text>
      );
    }
    const { container } = render(
      <Host painter={painter}>
        <Card />
      </Host>,
    );
    act(() => withAnimation(Animation.linear({ duration: 1 }), seen.flip));
    clock.advance(0.45);
    expect(container.textContent).toBe('Front');
    clock.advance(0.1);
    expect(container.textContent).toBe('Back');
    expect(seen.renders).toBe(2);
  });

  test('a masked view is read out, and its mask is not', () => {
    render(
      <Host painter={painter}>
        <Text modifiers={[mask(<Text>Stencil</Text>)]}>Content</Text>
      </Host>,
    );
    expect(screen.getByText('Content')).toBeInTheDocument();
    expect(screen.queryByText('Stencil')).toBeNull();
  });
});
