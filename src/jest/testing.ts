// `quoin/testing` as CommonJS, which cannot wait while it is imported. So the test runner waits.
import { loadForTests } from '../testing/load.js';

export * from '../testing/helpers.js';

/** Jest gives a hook five seconds, which a busy machine may need for the fonts. */
const PATIENCE = 60_000;

const { beforeAll } = globalThis as {
  beforeAll?: (hook: () => Promise<void>, milliseconds: number) => void;
};

beforeAll?.(loadForTests, PATIENCE);
