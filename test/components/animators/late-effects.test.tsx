import * as Q from 'quoin';
import { act, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { frameOf, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';

const SECOND = Q.Animation.linear({ duration: 1 });

test.each(['large', 'inline'])(
  'rows fade only as they go under a bar with a %s title',
  (displayMode) => {
    const fading = Q.scrollTransition(({ isIdentity }) => [Q.opacity(isIdentity ? 1 : 0)]);
    showInHost(
      <Q.NavigationStack>
        <Q.ScrollView
          modifiers={[Q.testID('scroller'), Q.navigationTitle('Title', { displayMode })]}
        >
          <Q.VStack spacing={0}>
            {Array.from({ length: 40 }, (_, row) => (
              <Q.Text
                key={row}
                modifiers={[Q.frame({ height: 40 }), fading, Q.testID(`row ${row}`)]}
              >
                {`Row ${row}`}
              </Q.Text>
            ))}
          </Q.VStack>
        </Q.ScrollView>
      </Q.NavigationStack>,
    );
    scroll(screen.getByTestId('scroller'), { y: 530 });
    const barHeight = 54;
    for (const row of [11, 12, 13, 14]) {
      const seen = (frameOf(screen.getByTestId(`row ${row}`)).y + 40 - barHeight) / 40;
      const opacity = Number(screen.getByText(`Row ${row}`).style.opacity || 1);
      expect(opacity, `row ${row}`).toBeCloseTo(Math.max(0, Math.min(1, seen)));
    }
  },
);

test.each(['animation', 'withAnimation'])('%s animates the numbers of a visualEffect', (way) => {
  const clock = stoppedClock();
  let move;
  function Moving() {
    const [x, setX] = useState(0);
    move = () => (way === 'animation' ? setX(100) : Q.withAnimation(SECOND, () => setX(100)));
    const effect = Q.visualEffect(() => [Q.offset({ x }), Q.opacity(1 - x / 100)]);
    return (
      <Q.Color color="red" modifiers={[effect, way === 'animation' && Q.animation(SECOND, x)]} />
    );
  }
  const { container } = showInHost(<Moving />, { width: 10, height: 10 });
  act(() => move());
  clock.advance(0.25);
  const { style } = container.querySelector('[style*=background-color]');
  expect(parseFloat(style.left)).toBeCloseTo(25, 0);
  expect(Number(style.opacity)).toBeCloseTo(0.75);
});
