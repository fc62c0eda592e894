import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Libraries that the package carries, because their published loaders trouble an app. */
export const EMBEDDED = ['harfbuzzjs', 'yoga-layout'];

const read = (specifier: string) => readFileSync(createRequire(import.meta.url).resolve(specifier));

/** An expression for some bytes. A server's gzip does little for base64, so they are compressed first. */
function bytesOf(file: Buffer, isForNode: boolean): string {
  const packed = gzipSync(file, { level: 9 }).toString('base64');
  // Jest's jsdom has no streams. And HarfBuzz's loader has a `require` of its own.
  if (isForNode)
    return `process.getBuiltinModule("node:zlib").gunzipSync(Buffer.from("${packed}", "base64"))`;
  const bytes = `Uint8Array.from(atob("${packed}"), (character) => character.charCodeAt(0))`;
  const stream = `new Response(${bytes}).body.pipeThrough(new DecompressionStream("gzip"))`;
  return `await new Response(${stream}).arrayBuffer()`;
}

const YOGA_BINARY = 'yoga-layout/dist/binaries/yoga-wasm-base64-esm.js';
/** The start of the SHA-256 of the binary that yoga-loader.js was written for. */
const YOGA_HASH = '7ba9c9483c8c38a4';

function yogaModule(isForNode: boolean): string {
  const published = readFileSync(
    new URL(`../../node_modules/${YOGA_BINARY}`, import.meta.url),
    'utf8',
  );
  const binary = Buffer.from(/(?<=base64,)[\w+/=]{1000,}/.exec(published)?.[0] ?? '', 'base64');
  if (!createHash('sha256').update(binary).digest('hex').startsWith(YOGA_HASH))
    throw new Error(
      'Yoga has a new binary. Check the names in yoga-loader.js against its own loader.',
    );
  const loader = readFileSync(new URL('yoga-loader.js', import.meta.url), 'utf8');
  return `${loader}\nexport default async () => instantiate(${bytesOf(binary, isForNode)});`;
}

const editsFor = (
  isForNode: boolean,
): Record<string, [before: string | RegExp, after: string][]> => ({
  // A top-level await cannot be built as CommonJS, and webpack warns of it.
  'harfbuzzjs/dist/index.mjs': [
    ['init(await createHarfBuzz());', 'export const started = createHarfBuzz().then(init);'],
  ],
  // It imports Node's modules and fetches a file beside itself, which bundlers must be told about.
  'harfbuzzjs/dist/harfbuzz.js': [
    ['if(ENVIRONMENT_IS_NODE)', 'if(false)'],
    ['new URL("harfbuzz.wasm",import.meta.url).href', '"harfbuzz.wasm"'],
    ['import.meta.url', '""'],
    [
      'var wasmBinary;',
      `var wasmBinary=${bytesOf(read('harfbuzzjs/dist/harfbuzz.wasm'), isForNode)};`,
    ],
  ],
  // Quoin looks up no name of an enum by its value.
  'yoga-layout/dist/src/generated/YGEnums.js': [[/\w+\[(\w+\["\w+"\] = \d+)\] = "\w+"/g, '$1']],
  // The binary then loads beside the font, and stays out of an app's first script.
  'yoga-layout/dist/src/load.js': [
    [`import loadYogaImpl from '../binaries/yoga-wasm-base64-esm.js';`, ''],
    ['import wrapAssembly from "./wrapAssembly.js";', ''],
    [
      'wrapAssembly(await loadYogaImpl())',
      `(await import('../binaries/yoga-wasm-base64-esm.js')).default()`,
    ],
  ],
});

/** Edits the embedded libraries' loaders and adds their notices. An edit that misses is an error. */
export function embedLibraries({ isForNode = false } = {}): Plugin {
  const edits = editsFor(isForNode);
  return {
    name: 'embed-libraries',
    enforce: 'pre',
    // Bundlers warn of a module of over 500 kB.
    load(id) {
      if (!id.includes('harfbuzz-subset.wasm')) return undefined;
      const packed = gzipSync(read('harfbuzzjs/dist/harfbuzz-subset.wasm'), { level: 9 });
      return `export default "data:application/gzip;base64,${packed.toString('base64')}"`;
    },
    transform(source, id) {
      const name = id.replace(/^.*node_modules\//, '');
      if (name === YOGA_BINARY) return yogaModule(isForNode);
      return edits[name]?.reduce((code, [before, after]) => {
        const edited = code.replaceAll(before, after);
        if (edited === code) this.error(`${id} no longer contains: ${String(before).slice(0, 80)}`);
        return edited;
      }, source);
    },
    generateBundle() {
      for (const name of EMBEDDED) {
        const source = readFileSync(new URL(`${name}-licence.txt`, import.meta.url));
        this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source });
      }
    },
  };
}
