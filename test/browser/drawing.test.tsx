import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  angularGradient,
  Animation,
  animation,
  Canvas,
  Circle,
  clipShape,
  Color,
  dropShadow,
  fill,
  font,
  foregroundStyle,
  Host,
  linearGradient,
  mask,
  onTapGesture,
  Path,
  radialGradient,
  Rectangle,
  strokeBorder,
  Text,
} from 'quoin';
import { manualClock } from 'quoin/testing';
import * as innerShadow from '../../stories/recipes/34-inner-shadow.stories.tsx';
import * as planet from '../../stories/recipes/35-planet.stories.tsx';
import * as rainbow from '../../stories/recipes/37-rainbow.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

const [RED, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
];
const PURPLE = [128, 0, 128];
const colors = ['#f00', '#00f'];

/** A colour, to within 5 of each channel's 255. */
const near = (color) => color.map((channel) => expect.closeTo(channel, -1));

test.each([
  ['M20 80L50 20L80 80', {}],
  ['M20 80L50 20L80 80', { miterLimit: 1.5, lineCap: 'square' }],
  ['M20 80L50 20L54 26L20 30Z', { lineJoin: 'round' }],
  ['M20 20H80V80H20Z', { dash: [50, 20], dashPhase: 30 }],
  ['M20 50C20 0 100 90 80 30S20 90 50 80', { lineCap: 'round', dash: [0, 20, 15, 20] }],
  ['M45 50a5 5 0 0 1 10 0a5 5 0 0 1-10 0Z', { lineWidth: 10 }],
  ['M20 50H80H40', { lineJoin: 'round' }],
])('strokedPath of %s with %o covers what the browser strokes', (data, options) => {
  const style = { lineWidth: 14, ...options };
  const { dash = [], dashPhase = 0, ...rest } = style;
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), rest, {
    lineDashOffset: dashPhase,
  });
  context.setLineDash(dash);
  const [native, outline] = [new Path2D(data), Path.fromSVG(data).strokedPath(style)];
  const points = Array.from({ length: 2500 }, (_, i) => ({
    x: (i % 50) * 2 + 0.3,
    y: Math.floor(i / 50) * 2 + 0.6,
  }));
  const inked = points.filter(({ x, y }) => context.isPointInStroke(native, x, y));
  const wrong = points.filter((point) => outline.contains(point) !== inked.includes(point));
  expect(wrong.length).toBeLessThan(inked.length * 0.03);
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  async function picture(view, props) {
    const { container, unmount } = mount(
      <Host painter={painter} width={100} height={100} style={{ background: 'white' }} {...props}>
        {view}
      </Host>,
    );
    const pixels = await pixelsOf(container.firstChild);
    unmount();
    return pixels;
  }
  const filled = (style, props) => picture(<Rectangle modifiers={[fill(style)]} />, props);
  const recipe = (stories, name, id) => {
    const Story = storyOf(stories, name, { painter, colorScheme: 'light' });
    const { container } = mount(<Story />);
    return { container, element: container.querySelector(`[data-testid=${id}]`) };
  };

  test('a linear gradient runs from leading to trailing', async () => {
    const style = linearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' });
    const { at } = await filled(style);
    expect([at(0, 9), at(50, 9), at(99, 9)]).toEqual([RED, PURPLE, BLUE].map(near));
    expect((await filled(style, { layoutDirection: 'rightToLeft' })).at(0, 9)).toEqual(near(BLUE));
  });

  test('a fade to clear does not pass through grey', async () => {
    expect((await filled(linearGradient({ colors: ['#f00', 'clear'] }))).at(9, 50)).toEqual(
      near([255, 128, 128]),
    );
  });

  test('a radial gradient lies between its radii', async () => {
    const { at } = await filled(radialGradient({ colors, startRadius: 10.5, endRadius: 50.5 }));
    expect([at(55, 50), at(80, 50), at(2, 2)]).toEqual([RED, PURPLE, BLUE].map(near));
  });

  test('an angular gradient shares the rest of the turn between its ends', async () => {
    const { at } = await filled(angularGradient({ colors, endAngle: 180 }));
    expect([at(50, 95), at(20, 20), at(80, 20)]).toEqual([PURPLE, BLUE, RED].map(near));
  });

  test('a gradient spans a Text, with or without a renderer', async () => {
    const stops = [
      { color: '#f00', location: 0.5 },
      { color: '#00f', location: 0.5 },
    ];
    const modifiers = [
      font({ size: 40 }),
      foregroundStyle(linearGradient({ stops, startPoint: 'leading', endPoint: 'trailing' })),
    ];
    const byGlyph = {
      draw: (layout, context) => layout.flat(2).forEach((glyph) => context.draw(glyph)),
    };
    for (const renderer of [undefined, byGlyph]) {
      const { at } = await picture(
        <Text renderer={renderer} modifiers={modifiers}>
          ■■
        </Text>,
      );
      expect([at(32, 52), at(68, 52)]).toEqual([RED, BLUE]);
    }
  });

  test('a gradient animates to another', async () => {
    const clock = manualClock();
    onTestFinished(clock.restore);
    const scene = (color) => (
      <Host painter={painter} width={100} height={100}>
        <Rectangle
          modifiers={[
            fill(linearGradient({ colors: [color, '#000'] })),
            animation(Animation.linear({ duration: 1 }), color),
          ]}
        />
      </Host>
    );
    const { container, rerender } = mount(scene('#f00'));
    rerender(scene('#00f'));
    await nextFrame();
    clock.advance(0.5);
    expect((await pixelsOf(container.firstChild)).at(50, 0)).toEqual(near(PURPLE));
  });

  test.each([
    ['a colour', 'red'],
    ['a gradient', linearGradient({ colors })],
  ])('only the line of a shape that is stroked in %s takes taps', async (_, style) => {
    const onTap = vi.fn();
    const { container } = mount(
      <Host painter={painter} width={100} height={100}>
        <Circle modifiers={[strokeBorder(style, { lineWidth: 20 }), onTapGesture(onTap)]} />
      </Host>,
    );
    const { x, y } = container.firstChild.getBoundingClientRect();
    await clickAt(x + 50, y + 50);
    await clickAt(x + 3, y + 3);
    expect(onTap).not.toHaveBeenCalled();
    await clickAt(x + 10, y + 50);
    expect(onTap).toHaveBeenCalledOnce();
  });

  test('a drop shadow lies behind its shape', async () => {
    const style = dropShadow('#f00', { color: '#00f', radius: 0, x: 20 });
    const { at } = await picture(
      <Canvas draw={(context) => context.fill(Path.fromSVG('M0 0h40v40H0z'), style)} />,
    );
    expect([at(30, 20), at(50, 20), at(70, 20)]).toEqual([RED, BLUE, WHITE]);
  });

  test.each([
    ['clipShape', clipShape],
    ['mask', mask],
  ])('%s with a stroked shape keeps the line alone', async (_, keep) => {
    const ring = <Circle modifiers={[strokeBorder({ lineWidth: 20 })]} />;
    const { at } = await picture(<Color color="#f00" modifiers={[keep(ring)]} />);
    expect([at(2, 2), at(10, 50), at(50, 50)]).toEqual([WHITE, RED, WHITE]);
  });

  test('a Canvas blends with itself alone, and a layer fades as one', async () => {
    const draw = (context) => {
      context.blendMode = 'difference';
      context.fill(Path.fromSVG('M0 0h100v20H0z'), 'white');
      context.fill(Path.fromSVG('M0 0h50v20H0z'), 'white');
      context.blendMode = 'normal';
      context.opacity = 0.5;
      context.drawLayer((layer) => {
        layer.fill(Path.fromSVG('M0 30h100v20H0z'), '#00f');
        layer.fill(Path.fromSVG('M0 30h50v20H0z'), '#f00');
      });
    };
    const { at } = await picture(<Canvas draw={draw} />);
    expect([at(20, 10), at(80, 10), at(20, 40)]).toEqual([BLACK, WHITE, [255, 128, 128]].map(near));
  });

  test('a Canvas draws a string at its anchor', async () => {
    const draw = (context) =>
      context.drawText('■', {
        at: { x: 100, y: 100 },
        anchor: 'bottomTrailing',
        font: { size: 40 },
        style: '#f00',
      });
    const { at } = await picture(<Canvas draw={draw} />);
    expect([at(82, 78), at(50, 50)]).toEqual([RED, WHITE]);
  });

  test('an inner shadow falls on the heptagon’s stroke alone', async () => {
    const { at } = await pixelsOf(recipe(innerShadow, 'OnAStroke', 'heptagon').element);
    // The bottom side's line lies between 158 and 190.
    expect([at(100, 155), at(100, 193), at(100, 100)]).toEqual([WHITE, WHITE, WHITE]);
    expect(at(100, 175)).toEqual(near([255, 141, 40]));
    expect(at(100, 159)[0]).toBeLessThan(190);
  });

  test('the planet’s discs and shadow resize in step', async () => {
    const clock = manualClock();
    onTestFinished(clock.restore);
    const { container, element } = recipe(planet, 'InStep', 'planet');
    container.querySelector('button').click();
    await nextFrame();
    for (const [seconds, size] of [
      [0, 100],
      [0.5, 150],
      [0.5, 200],
    ]) {
      clock.advance(seconds);
      const { width, at } = await pixelsOf(element);
      const along = (share) => at(Math.round(share * size), size / 2);
      expect(width).toBe(size);
      expect([0.76, 0.81, 0.89, 0.95].map(along)).toEqual(
        [
          [0, 192, 232],
          [97, 85, 245],
          [97, 85, 245],
          [178, 236, 248],
        ].map(near),
      );
    }
  });

  test('each of the rainbow’s insets shows its own hue', async () => {
    const { at } = await pixelsOf(recipe(rainbow, 'HundredInsets', 'rainbow').element);
    const [high, low] = [244, 37];
    expect([0, 20, 40, 80].map((band) => at(band, 159))).toEqual(
      [
        [high, low, low],
        [high, high, low],
        [low, high, low],
        [low, low, high],
      ].map((color) => color.map((channel) => expect.closeTo(channel, -1.6))),
    );
    expect(at(110, 159)).toEqual(WHITE);
  });
});
