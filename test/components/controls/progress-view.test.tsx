import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { Profiler } from 'react';
import { frameOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { showControl } from '../../support/controls.tsx';
import { brief, PAINTERS } from '../../support/views.tsx';

test('a spinner changes with time, and renders nothing', () => {
  const clock = stoppedClock();
  let renders = 0;
  showControl(
    'dom',
    <Profiler id="spinner" onRender={() => renders++}>
      <Q.ProgressView />
    </Profiler>,
  );
  const [before, rendersBefore] = [screen.getByRole('progressbar').innerHTML, renders];
  clock.advance(0.3);
  expect(screen.getByRole('progressbar').innerHTML).not.toBe(before);
  expect(renders).toBe(rendersBefore);
});

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test.each([
    [30, '30', [0, 0, 300, 4]],
    [99, '40', [0, 0, 300, 4]],
    [undefined, null, [140, 0, 20, 20]],
  ])('%s of 40 is read as %s', (value, now, frame) => {
    stoppedClock();
    showControl(
      painter,
      <Q.ProgressView label="Upload" value={value} total={40} modifiers={[Q.labelsHidden()]} />,
    );
    const bar = screen.getByRole('progressbar', { name: 'Upload' });
    expect(bar.getAttribute('aria-valuenow')).toBe(now);
    expect(brief(frameOf(bar))).toEqual(frame);
  });
});
