import { hasBrowserShaper } from '../shaping/shaper.js';

interface NodeProcess {
  getBuiltinModule(name: 'node:fs/promises'): { readFile(path: string): Promise<Uint8Array> };
  getBuiltinModule(name: 'node:url'): { fileURLToPath(url: string): string };
}

/** The bytes at a URL. Outside a page, that may also be a `file:` URL or a path. */
export async function readSource(address: string): Promise<Uint8Array<ArrayBuffer>> {
  const { process } = globalThis as { process?: NodeProcess };
  if (process && !hasBrowserShaper() && !/^(https?|data|blob):/i.test(address)) {
    // An import of Node's modules, even a dynamic one, would trouble bundlers for the web.
    const isUrl = /^file:/i.test(address);
    const path = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(address) : address;
    return new Uint8Array(await process.getBuiltinModule('node:fs/promises').readFile(path));
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
