import { useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { stoppedClock } from '../support/clock.ts';
import { Box, PAINTERS } from '../support/views.tsx';
import { clickAt, mount, pixelsOf } from './support/page.ts';

await Q.ready();

const [RED, WHITE] = [
  [255, 0, 0],
  [255, 255, 255],
];
const near = (color) => color.map((channel) => expect.closeTo(channel, -1));
/** Two squares that are traced the same way round, so that only the even-odd rule leaves a hole. */
const RING = Q.Path.fromSVG('M0 0H100V100H0Z M30 30H70V70H30Z');
const EVEN_ODD = { eoFill: true };

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (view) =>
    mount(
      <Q.Host painter={painter} width={100} height={100}>
        <Q.ZStack>
          <Q.Color color="white" />
          {view}
        </Q.ZStack>
      </Q.Host>,
    ).container.firstChild;
  const red = (...modifiers) => <Q.Color color="#f00" modifiers={modifiers} />;
  const clipping = (options) => (
    <Q.Canvas
      draw={(context) => {
        context.clip(RING, options);
        context.fill(new Q.Path().addRect({ x: 0, y: 0, width: 100, height: 100 }), '#f00');
      }}
    />
  );

  test.each([
    ['clipShape', red(Q.clipShape(<Q.Shape path={RING} />)), RED],
    ['clipShape with eoFill', red(Q.clipShape(<Q.Shape path={RING} />, EVEN_ODD)), WHITE],
    [
      'clipShape of a shape with eoFill',
      red(Q.clipShape(<Q.Shape path={RING} modifiers={[Q.fill('red', EVEN_ODD)]} />)),
      WHITE,
    ],
    ['a context’s clip', clipping(), RED],
    ['a context’s clip with eoFill', clipping(EVEN_ODD), WHITE],
  ])('%s follows its fill rule', async (_, view, middle) => {
    const { at } = await pixelsOf(show(view));
    expect([at(10, 10), at(50, 50)]).toEqual([RED, middle]);
  });

  test.each(['clipShape', 'contentShape'])('the hole in a %s takes no tap', async (name) => {
    const onTap = vi.fn();
    const { x, y } = show(
      red(Q[name](<Q.Shape path={RING} />, EVEN_ODD), Q.onTapGesture(onTap)),
    ).getBoundingClientRect();
    await clickAt(x + 50, y + 50);
    expect(onTap).not.toHaveBeenCalled();
    await clickAt(x + 10, y + 10);
    expect(onTap).toHaveBeenCalledOnce();
  });

  test('a Toggle is green only where no tint is set', async () => {
    const track = async (modifiers) => {
      const host = show(
        <Q.Toggle value onChange={() => {}} modifiers={[Q.fixedSize(), modifiers]} />,
      );
      const [frame, { x, y }] = [
        host.querySelector('[role=switch]').getBoundingClientRect(),
        host.getBoundingClientRect(),
      ];
      return (await pixelsOf(host)).at(
        Math.round(frame.x - x) + 10,
        Math.round(frame.y - y + frame.height / 2),
      );
    };
    const colorOf = async (color) => (await pixelsOf(show(<Q.Color color={color} />))).at(50, 50);
    expect(await track([])).toEqual(await colorOf('green'));
    expect(await track([Q.tint('accent')])).toEqual(await colorOf('accent'));
  });

  const across = (...colors) =>
    Q.linearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' });

  test.each([
    ['a colour to a gradient', '#000', across('#f00', '#00f')],
    ['a gradient to a colour', across('#f00', '#00f'), '#000'],
    ['two stops to three', across('#000', '#000'), across('#f00', '#fff', '#00f')],
  ])('a style moves from %s', async (_, from, to) => {
    const clock = stoppedClock();
    let setStyle;
    function Scene() {
      const [style, set] = useState(from);
      setStyle = set;
      return <Box w={100} h={100} modifiers={[Q.foregroundStyle(style)]} />;
    }
    const host = show(<Scene />);
    const redAtStart = async () => (await pixelsOf(host)).at(0, 50)[0];
    const first = await redAtStart();
    flushSync(() => Q.withAnimation(Q.Animation.linear({ duration: 1 }), () => setStyle(to)));
    expect([await redAtStart()]).toEqual(near([first]));
    clock.advance(0.5);
    const halfway = await redAtStart();
    expect(halfway).toBeGreaterThan(60);
    expect(halfway).toBeLessThan(200);
    clock.advance(0.6);
    expect([await redAtStart()]).toEqual(near([255 - first]));
  });
});
