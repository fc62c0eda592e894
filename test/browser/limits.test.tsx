import { beforeAll, describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { describeLimits } from '../support/limits-suite.tsx';
import { PAINTERS } from '../support/views.tsx';
import { ENGINE } from './support/engine.ts';
import { mount, pixelsOf } from './support/page.ts';

beforeAll(Q.ready);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const colorInHost = async (view) => {
    const { container } = mount(
      <Q.Host painter={painter} width={40} height={40}>
        {view}
      </Q.Host>,
    );
    return (await pixelsOf(container.firstChild)).at(20, 20);
  };

  // These take the most stack, and take more of it before the browser has compiled them.
  test.each([
    ['clipped', Q.clipped(), 645],
    ['rotationEffect', Q.rotationEffect(0.01), 645],
    ['onTapGesture', Q.onTapGesture(() => undefined), 645],
    ['accessibilityElement', Q.accessibilityElement({ children: 'contain' }), 645],
    ['background', Q.background('#f00'), 1290],
    ['opacity', Q.opacity(1), 1290],
    ['frame', Q.frame({ minWidth: 1 }), 1290],
  ])('%s nests right up to the limit', async (_, modifier, count) => {
    // WebKit shows no element that lies more than 512 deep, and these take one each.
    const depth = ENGINE === 'webkit' && count === 645 ? 480 : count;
    const view = <Q.Color color="#f00" modifiers={Array(depth).fill(modifier)} />;
    expect(await colorInHost(view)).toEqual([255, 0, 0]);
  });

  test('a Canvas that is larger than any bitmap is still drawn', async () => {
    const draw = (context, size) =>
      context.fill(new Q.Path().addRect({ x: 0, y: 0, ...size }), '#f00');
    const modifiers = [Q.frame({ width: 100_000, height: 400 })];
    expect(await colorInHost(<Q.Canvas draw={draw} modifiers={modifiers} />)).toEqual([255, 0, 0]);
  });
});

describeLimits(mount);

test.each([
  [16_385, 1],
  [8193, 8193],
])('renderImage refuses %i by %i pixels', async (width, height) => {
  await expect(Q.renderImage(<Q.Rectangle />, { width, height })).rejects.toThrow(
    `renderImage(): the picture would be ${width} by ${height} pixels, which is too large. Pass a lower scale`,
  );
});
