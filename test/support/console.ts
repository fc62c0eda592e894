import { afterEach, beforeEach, expect, vi } from 'vitest';

let messages = [];

/** Takes what was warned or logged as an error so far. Anything left untaken fails the test. */
export const takeMessages = () => messages.splice(0);

export function keepConsoleSilent() {
  beforeEach(() => {
    messages = [];
    for (const method of ['warn', 'error']) {
      vi.spyOn(console, method).mockImplementation((...parts) => {
        messages.push(parts.map(String).join(' '));
      });
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(takeMessages(), 'the console should be silent').toEqual([]);
  });
}
