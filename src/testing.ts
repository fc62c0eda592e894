import { loadForTests } from './testing/load.js';

export * from './testing/helpers.js';

await loadForTests();
