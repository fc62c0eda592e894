/** The little that Quoin uses of Node's own modules. */
interface NodeModules {
  'node:fs': { createReadStream(path: string): AsyncIterable<Uint8Array> };
  'node:url': { fileURLToPath(url: string): string };
  'node:zlib': { inflateSync(bytes: Uint8Array, options: { maxOutputLength: number }): Uint8Array };
}

interface NodeProcess {
  getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

/** Gives `undefined` in a browser. An import, even a dynamic one, would trouble bundlers for the web. */
export const nodeModule = <Name extends keyof NodeModules>(name: Name) =>
  (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.(name);
