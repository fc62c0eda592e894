import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { storySources } from './source.js';

/** Stories import `quoin` as an app would, and get the source. */
export default defineConfig({
  plugins: [storySources()],
  resolve: { alias: { quoin: fileURLToPath(new URL('../src/index.ts', import.meta.url)) } },
});
