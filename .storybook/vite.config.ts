import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

/** Stories import `quoin` as an app would, and get the source. */
export default defineConfig({
  resolve: { alias: { quoin: fileURLToPath(new URL('../src/index.ts', import.meta.url)) } },
});
