import { TestRunner } from 'vitest';
import { cdp, server } from 'vitest/browser';

export const ENGINE = server.browser;
export const isChromium = ENGINE === 'chromium';

/** What only Chromium's protocol can do for a test. WebDriver has no such command. */
const CHROMIUM_ONLY = {
  'Input.dispatchTouchEvent': 'put a finger on the screen',
  'Input.dispatchMouseEvent': 'hold a pen',
  'Input.dispatchDragEvent': 'bring a drag from outside the page',
  'Input.imeSetComposition': 'compose text with an input method',
  'Emulation.setDeviceMetricsOverride': 'change the pixel ratio',
  'Emulation.setEmulatedMedia': 'change the system’s appearance',
  'Emulation.setSafeAreaInsetsOverride': 'give the screen a notch',
  'Page.startScreencast': 'film a page whose script is busy',
  'HeapProfiler.collectGarbage': 'weigh the heap',
};

/** Skips the running test in other engines, with the reason. */
export function needsProtocol(method) {
  if (isChromium) return;
  if (!(method in CHROMIUM_ONLY)) throw new Error(`List ${method} in CHROMIUM_ONLY.`);
  TestRunner.getCurrentTest().context.skip(`only Chromium’s protocol can ${CHROMIUM_ONLY[method]}`);
}

/** Sends a command of Chromium's DevTools protocol. */
export function devTools(method, params?) {
  needsProtocol(method);
  return cdp().send(method, params);
}

/** Skips the running test in one engine, for a reason that is that engine's own. */
export function skipIn(engine, reason) {
  if (ENGINE === engine) TestRunner.getCurrentTest().context.skip(reason);
}
