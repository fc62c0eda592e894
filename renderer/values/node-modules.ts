/** The little that Quoin uses of Node's own modules. */
interface NodeModules {
  'node:buffer': {
    Blob: typeof Blob;
    Buffer: {
      from(
        data: Uint8Array | string,
        encoding?: 'base64',
      ): Uint8Array & { toString(encoding: 'base64'): string };
    };
  };
  'node:fs': {
    createReadStream(path: string): AsyncIterable<Uint8Array>;
    existsSync(path: string): boolean;
    realpathSync(path: string): string;
    readFileSync(path: string): Uint8Array;
    statSync(path: string): { size: number; isFile(): boolean };
  };
  'node:module': {
    createRequire(
      from: string,
    ): ((name: string) => unknown) & { resolve: { paths(name: string): string[] | null } };
  };
  'node:path': { relative(from: string, to: string): string };
  'node:process': { cwd(): string };
  'node:timers': { setImmediate(callback: () => void): unknown };
  'node:url': { fileURLToPath(url: string): string };
  'node:zlib': {
    gunzipSync(bytes: Uint8Array): Uint8Array;
    deflateSync(bytes: Uint8Array): Uint8Array;
    inflateSync(bytes: Uint8Array, options: { maxOutputLength: number }): Uint8Array;
    deflate(
      bytes: Uint8Array,
      options: { level: number },
      done: (error: Error | null, packed: Uint8Array) => void,
    ): void;
    crc32(bytes: Uint8Array): number;
  };
}

interface NodeProcess {
  getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

/** Gives `undefined` in a browser. An import, even a dynamic one, would trouble bundlers for the web. */
export const nodeModule = <Name extends keyof NodeModules>(name: Name) =>
  (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.(name);
