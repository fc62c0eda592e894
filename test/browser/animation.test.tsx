import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { clickAt, mount, nextFrame, pixelsOf } from './support/page.ts';

await Q.ready();

describe.each(PAINTERS)('with the %s painter and the real clock', (painter) => {
  test.each(['inside', 'outside'])(
    'state %s the Host glides to its end, and the loop then sleeps',
    async (place) => {
      const seen = [];
      const trace = (animatableData) => ({
        animatableData,
        draw() {
          seen.push(this.animatableData);
        },
      });
      const completion = vi.fn();
      function Scene({ wrap }) {
        const [x, setX] = useState(0);
        const go = () =>
          Q.withAnimation(Q.Animation.linear({ duration: 0.6 }), () => setX(80), completion);
        const box = [
          Q.frame({ width: 20, height: 20 }),
          Q.background('#f00'),
          Q.onTapGesture(go),
          Q.offset({ x }),
        ];
        return wrap(
          <Q.Text
            renderer={trace(x)}
            modifiers={[box, Q.frame({ width: 100, alignment: 'leading' })]}
          >
            a
          </Q.Text>,
        );
      }
      const host = (children) => (
        <Q.Host painter={painter} width="fit">
          {children}
        </Q.Host>
      );
      const { container } = mount(
        place === 'inside' ? host(<Scene wrap={(view) => view} />) : <Scene wrap={host} />,
      );
      await Q.ready();
      await clickAt(10, 10);
      await expect.poll(() => completion.mock.calls.length, { timeout: 5000 }).toBe(1);
      expect(seen).toEqual(seen.toSorted((a, b) => a - b));
      expect(seen.some((x) => x > 0 && x < 80)).toBe(true);
      const { at } = await pixelsOf(container.firstChild);
      expect([at(10, 10), at(90, 10)]).toEqual([
        [255, 255, 255],
        [255, 0, 0],
      ]);

      const frames = vi.spyOn(window, 'requestAnimationFrame');
      await nextFrame();
      expect(frames).toHaveBeenCalledOnce();
    },
  );
});
