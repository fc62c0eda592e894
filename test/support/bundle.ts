// A browser loads Quoin anew for each test file. As several hundred modules, that would take longer than most tests.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { embedLibraries } from '../../scripts/embed/plugin.ts';

const inCheckout = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

const ENTRIES = {
  'quoin/testing': 'src/testing.ts',
  'quoin/internals': 'test/support/internals.ts',
  quoin: 'src/index.ts',
};

/** Each project has a bundle of its own, since two may run at once. */
const folderOf = (project) => inCheckout(`.bundles/${project}`);

export const aliasesFor = (project) =>
  Object.fromEntries(Object.keys(ENTRIES).map((name) => [name, `${folderOf(project)}/${name}.js`]));

/** Vitest's global setup. */
export async function setup({ config }) {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [embedLibraries()],
    build: {
      outDir: folderOf(config.name.split(' ')[0]),
      lib: { entry: ENTRIES, formats: ['es'] },
      target: 'es2022',
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { external: /^(react|its-fine)/ },
    },
  });
}
