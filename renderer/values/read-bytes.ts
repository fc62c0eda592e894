import { nodeModule } from './node-modules.js';

type Chunks = AsyncIterable<Uint8Array>;

/** A server that sends nothing for so many seconds is given up. */
const PATIENCE = 20;

/** Safari cannot iterate over a stream. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** The file at a URL. In Node, that may also be a `file:` URL or a path. */
export async function* chunksAt(address: string, patience = PATIENCE): Chunks {
  const files = /^(https?|data|blob):/i.test(address) ? undefined : nodeModule('node:fs');
  if (!files || typeof FontFace === 'function') {
    yield* download(address, patience);
    return;
  }
  const path = /^file:/i.test(address) ? nodeModule('node:url')?.fileURLToPath(address) : address;
  yield* files.createReadStream(path ?? address);
}

async function* download(address: string, patience: number): Chunks {
  const stopper = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patiently = <T>(step: Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      timer = setTimeout(() => {
        reject(new Error(`the server was silent for ${patience} s`));
        stopper.abort();
      }, patience * 1000);
      step.then(resolve, reject);
    }).finally(() => clearTimeout(timer));

  // Node's fetch refuses jsdom's signal.
  const response = await patiently(
    fetch(
      address,
      nodeModule('node:fs') && typeof document === 'object' ? {} : { signal: stopper.signal },
    ),
  );
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const reader = response.body?.getReader();
  if (!reader) {
    yield new Uint8Array(await response.arrayBuffer());
    return;
  }
  try {
    for (let next; !(next = await patiently(reader.read())).done;) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Reads to the end, unless there are more than `most` bytes. */
export async function readAll(chunks: Chunks, most: number): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > most) throw new Error(`it is longer than ${most} bytes`);
    parts.push(chunk);
  }
  const bytes = new Uint8Array(length);
  for (const part of parts.reverse()) bytes.set(part, (length -= part.length));
  return bytes;
}
