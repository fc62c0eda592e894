import { onTestFinished, vi } from 'vitest';

/** Gives the window a visual viewport, which jsdom lacks, until the test ends. It starts out whole. */
export function stubVisualViewport() {
  const viewport = Object.assign(new EventTarget(), {
    height: innerHeight,
    scale: 1,
    offsetTop: 0,
  });
  vi.stubGlobal('visualViewport', viewport);
  onTestFinished(() => vi.unstubAllGlobals());
  return viewport;
}
