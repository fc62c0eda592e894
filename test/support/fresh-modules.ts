import { afterAll, vi } from 'vitest';

// Test files share their libraries, but each gets a Quoin of its own, with no fonts and no Hosts.
afterAll(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});
