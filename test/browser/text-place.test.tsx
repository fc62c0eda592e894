import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { PAINTERS } from '../support/views.tsx';
import { mount } from './support/page.ts';

await Q.ready();

describe.each(PAINTERS)('a text’s element, with the %s painter', (painter) => {
  const text = <Q.Text modifiers={[Q.fixedSize()]}>Some words</Q.Text>;
  const PARENTS = {
    element: (width) => (
      <Q.VStack modifiers={[Q.frame({ width, height: 40, alignment: 'leading' }), Q.testID('box')]}>
        {text}
      </Q.VStack>
    ),
    'scroll view': (width) => (
      <Q.ScrollView axes="horizontal" modifiers={[Q.frame({ width, height: 40 })]}>
        {text}
      </Q.ScrollView>
    ),
  };

  test.each(Object.keys(PARENTS))(
    'keeps its place in a right-to-left page while the %s around it gets too narrow for it',
    (parent) => {
      const page = (width, layoutDirection) => (
        <div dir="rtl">
          <Q.Host {...{ painter, layoutDirection }} width={300} height={40}>
            <Q.HStack spacing={0}>
              {PARENTS[parent](width)}
              <Q.Spacer />
            </Q.HStack>
          </Q.Host>
        </div>
      );
      const { container, rerender } = mount(page(200, 'leftToRight'));
      const gapOn = (side) => {
        const [own, host] = ['.quoin-text', '.quoin-stage'].map((selector) =>
          container.querySelector(selector).getBoundingClientRect(),
        );
        return Math.round(Math.abs(own[side] - host[side]));
      };
      for (const [direction, side] of [
        ['leftToRight', 'left'],
        ['rightToLeft', 'right'],
      ]) {
        for (const width of [200, 30, 200]) {
          rerender(page(width, direction));
          expect(gapOn(side), `${direction} at ${width}`).toBe(0);
        }
      }
    },
  );
});
