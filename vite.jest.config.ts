import { defineConfig, type Plugin } from 'vite';
import { listLicences } from './scripts/embed/licences.ts';
import { embedLibraries } from './scripts/embed/plugin.ts';

/** The dependencies that can be required. The rest are ES modules, and are built in. */
const REQUIRABLE =
  /^(node:\w+|react|react-dom|react-reconciler|its-fine|bidi-js|markdown-it|svgpath|@rgrove|@internationalized)(\/|$)/;

/** Quoin writes its fonts itself, so PDFKit can do without its reader of them. */
const withoutFontkit: Plugin = {
  name: 'without-fontkit',
  enforce: 'pre',
  resolveId: (id) => (id === 'fontkit' ? '\0fontkit' : undefined),
  load: (id) => (id === '\0fontkit' ? 'export const create = undefined;' : undefined),
};

/** Builds the package again as CommonJS, which is all that Jest loads without a flag. */
export default defineConfig({
  plugins: [withoutFontkit, embedLibraries({ isForNode: true }), listLicences()],
  oxc: { jsx: { development: false } },
  build: {
    outDir: 'dist/jest',
    lib: {
      entry: { index: 'src/index.ts', testing: 'src/jest/testing.ts', setup: 'src/jest/setup.ts' },
      formats: ['cjs'],
    },
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      external: REQUIRABLE,
      platform: 'node',
      output: {
        // Jest's jsdom hides these globals.
        intro: `const { TextDecoder, TextEncoder } = require('node:util');`,
        dynamicImportInCjs: false,
        entryFileNames: '[name].cjs',
        chunkFileNames: 'parts/[name].cjs',
      },
    },
  },
});
