import { defineConfig, type Plugin } from 'vite';
import { listLicences } from './scripts/embed/licences.ts';
import { embedLibraries } from './scripts/embed/plugin.ts';

/** What an app shares with Quoin, and the large libraries that are loaded on demand. The rest is built in. */
const EXTERNAL = /^(node:\w+|react|its-fine|pdfkit|opentype\.js\/.*|woff2-encoder\/.*)$/;
const COMMON_JS = /^(react-dom|react-reconciler)(\/|$)|^react\//;

/** To import CommonJS, Node first searches all its builds for exports. To require it takes a fraction of that. */
const requireCommonJs: Plugin = {
  name: 'require-common-js',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!COMMON_JS.test(id)) return undefined;
    return importer?.startsWith('\0required:') ? { id, external: true } : `\0required:${id}`;
  },
  load: (id) =>
    id.startsWith('\0required:') ? `module.exports = require('${id.split(':')[1]}');` : undefined,
};

/** The main build has a module for each font already. */
const shareFonts: Plugin = {
  name: 'share-fonts',
  enforce: 'pre',
  resolveId(id) {
    const file = /\/(fonts\/[\w-]+\.woff2?)\?/.exec(id)?.[1];
    return file && { id: `../${file}.js`, external: 'absolute' };
  },
};

/** Builds the package again in a few files, since Node takes longer to find hundreds of modules than to run them. */
export default defineConfig({
  plugins: [requireCommonJs, shareFonts, embedLibraries({ isForNode: true }), listLicences()],
  oxc: { jsx: { development: false } },
  build: {
    outDir: 'dist/node',
    lib: { entry: { index: 'src/index.ts', testing: 'src/testing.ts' }, formats: ['es'] },
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      external: EXTERNAL,
      platform: 'node',
      checks: { ineffectiveDynamicImport: false },
      makeAbsoluteExternalsRelative: false,
      output: {
        banner: ({ name }) => (name === 'index' ? `'use client';` : ''),
        // The names of functions stay, for the stack traces of an app's tests.
        minify: {
          compress: true,
          mangle: { keepNames: { function: true, class: true }, toplevel: false },
          codegen: true,
        },
        comments: false,
        codeSplitting: {
          groups: [
            { name: 'quoin', test: /src\/index\.ts$/, includeDependenciesRecursively: true },
          ],
        },
        entryFileNames: '[name].js',
        chunkFileNames: '[name].js',
      },
    },
  },
});
