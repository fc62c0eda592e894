import { defineConfig, type Plugin } from 'vite';
import { EMBEDDED, embedLibraries } from './scripts/embed/plugin.ts';

/** npm packs no folder called node_modules. */
const fileName = (name: string) =>
  `${name.replace(/[?_](url[&_])?inline$/, '').replace(/^.*node_modules\/([^/]+)\/dist/, 'vendor/$1')}.js`;

const compactCss = (css: string) =>
  css
    .replace(/\/\*.*?\*\//g, '')
    .replace(/\s*([{};])\s*/g, '$1')
    .replace(/([:,])\s+/g, '$1');

/** A minifier leaves a string as it is, so every page would download the style sheet's comments and spaces. */
const compactStyleSheet: Plugin = {
  name: 'compact-style-sheet',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('/style-sheet.ts')
      ? code.replace(/(?<=const RULES = `)[^`]*/, compactCss)
      : undefined,
};

/** Without the mark, a bundler would keep each modifier and view of a module of which a page uses one. */
const markDefinitionsPure: Plugin = {
  name: 'mark-definitions-pure',
  enforce: 'pre',
  transform: (code) => code.replace(/= (define(Modifier|View)\()/g, '= /* @__PURE__ */ $1'),
};

/** Builds the package. It keeps one module per source file, so that bundlers drop unused views. */
export default defineConfig({
  plugins: [embedLibraries(), compactStyleSheet, markDefinitionsPure],
  oxc: { jsx: { development: false } },
  build: {
    lib: {
      entry: [
        'src/index.ts',
        'src/testing.ts',
        'src/next.ts',
        'src/server-components/stand-ins.ts',
      ],
      formats: ['es'],
    },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      external: (id) =>
        /^[\w@]/.test(id) && !/^\w:|^src\//.test(id) && !EMBEDDED.includes(id.split('/')[0]),
      output: {
        // Server components may then render a Host.
        banner: ({ name }) => (name === 'src/index' ? `'use client';` : ''),
        preserveModules: true,
        preserveModulesRoot: '.',
        entryFileNames: ({ name }) => fileName(name),
      },
    },
  },
});
