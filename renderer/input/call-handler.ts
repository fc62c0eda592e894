/** Calls a user's handler. Its error is reported as a DOM listener's is, and stops nothing else. */
export function callHandler<Value>(handler: ((value: Value) => void) | undefined, value: Value) {
  try {
    handler?.(value);
  } catch (error) {
    // jsdom has no `reportError`, but it does report what a listener throws.
    const reporter = document.createElement('div');
    reporter.addEventListener('report', () => {
      throw error;
    });
    reporter.dispatchEvent(new Event('report'));
  }
}
