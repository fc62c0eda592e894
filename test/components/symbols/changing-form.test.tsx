import { Animation, Icon, animation, contentTransition, iconSet, symbolVariant } from 'quoin';
import { expect, test } from 'vitest';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';

const square = (side) => `<svg viewBox="0 0 20 20"><rect width="${side}" height="${side}"/></svg>`;
const set = iconSet({ regular: square(1), fill: square(2) });

test.each([
  ['fill', 2],
  ['slash', 1],
])('a content transition to the variant %s shows %d forms on its way', (next, count) => {
  const clock = stoppedClock();
  const icon = (variant) => (
    <Icon
      icon={set}
      modifiers={[
        symbolVariant(variant),
        contentTransition('symbolEffect'),
        animation(Animation.linear({ duration: 1 }), variant),
      ]}
    />
  );
  const { container, rerender } = showInHost(icon('none'));
  rerender(icon(next));
  const formsAfter = (seconds) => (
    clock.advance(seconds),
    container.querySelectorAll('path').length
  );
  expect([0.5, 1].map(formsAfter)).toEqual([count, 1]);
});
