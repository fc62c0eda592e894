import { defineConfig } from 'vite';

/** Builds the package. It keeps one module per source file, so that bundlers drop unused views. */
export default defineConfig({
  oxc: { jsx: { development: false } },
  build: {
    lib: { entry: ['src/index.ts', 'src/testing.ts'], formats: ['es'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      external: (id) => /^[\w@]/.test(id) && !/^\w:|^src\//.test(id),
      output: {
        // Server components may then render a Host.
        banner: ({ name }) => (name === 'src/index' ? `'use client';` : ''),
        preserveModules: true,
        preserveModulesRoot: '.',
        entryFileNames: ({ name }) => `${name.replace(/[?_]inline$/, '')}.js`,
      },
    },
  },
});
