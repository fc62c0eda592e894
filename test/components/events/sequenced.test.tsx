import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost } from '../../support/in-host.tsx';
import { Fill, PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('with the %s painter', (painter) => {
  function start(compose) {
    const clock = stoppedClock();
    const log = [];
    const parts = {
      hold: Q.longPressGesture({ onEnded: () => log.push('held') }),
      tap: Q.tapGesture({ onEnded: () => log.push('tapped') }),
      drag: Q.dragGesture({
        onChanged: ({ translation }) => log.push(translation.x),
        onEnded: () => log.push('ended'),
      }),
    };
    const { user } = showInHost(<Fill id="view" modifiers={[Q.gesture(compose(parts))]} />, {
      painter,
    });
    const target = screen.getByTestId('view');
    const at = (x) => ({ target, coords: { x, y: 50 } });
    const steps = {
      down: () => user.pointer({ keys: '[MouseLeft>]', ...at(50) }),
      move: () => user.pointer(at(80)),
      up: () => user.pointer({ keys: '[/MouseLeft]' }),
      wait: () => act(() => clock.advance(0.6)),
      rest: () => act(() => clock.advance(3)),
    };
    return async (script) => {
      for (const step of script.split(' ')) await steps[step]();
      return log;
    };
  }

  test.each([
    ['down wait move up', ['held', 0, 30, 'ended']],
    ['down wait up', ['held', 0, 'ended']],
    ['down move wait up', []],
    ['down wait up down move up', ['held', 0, 'ended']],
  ])('a hold and then a drag: %s', async (script, log) => {
    expect(await start(({ hold, drag }) => Q.sequenced(hold, drag))(script)).toEqual(log);
  });

  test.each([
    ['down up down move up', ['tapped', 0, 30, 'ended']],
    ['down up rest down move up', ['tapped']],
    ['down up down up down up', ['tapped', 0, 'ended', 'tapped']],
  ])('a tap and then a drag: %s', async (script, log) => {
    expect(await start(({ tap, drag }) => Q.sequenced(tap, drag))(script)).toEqual(log);
  });

  test('a sequence can be a part of another', async () => {
    const run = start(({ tap, hold, drag }) => Q.sequenced(Q.sequenced(tap, hold), drag));
    expect(await run('down up down wait move up')).toEqual(['tapped', 'held', 0, 30, 'ended']);
  });

  test('it can exclude a tap', async () => {
    const run = start(({ tap, hold, drag }) => Q.exclusively(Q.sequenced(hold, drag), tap));
    expect(await run('down up down wait up')).toEqual(['tapped', 'held', 0, 'ended']);
  });
});
