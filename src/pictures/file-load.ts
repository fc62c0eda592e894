import { imageMeta } from 'image-meta';
import { modifier, type Modifier } from '../../components/core/modifier.js';
import { imageLoaderKey, type Loading, type Status } from '../../components/images/image-load.js';
import { type ImageFile } from '../../renderer/display/index.js';
import { chunksAt, nodeModule, readAll, Signal } from '../../renderer/values/index.js';
import { acting } from '../acting.js';

/** The most bytes in a file, and the most pixels. */
const LARGEST = 2 ** 26;

/** The seconds for which a server may be silent. */
const PATIENCE = 5;

const TYPES: Partial<Record<string, string>> = {
  png: 'png',
  jpg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  bmp: 'bmp',
  svg: 'svg+xml',
};

type Source = string | Uint8Array | ArrayBuffer;

/** A decoder would make the rest of such a file up. */
function isCutShort(bytes: Uint8Array, type: string): boolean {
  const last = (...mark: number[]) =>
    bytes.findLastIndex((_, start) => mark.every((byte, index) => bytes[start + index] === byte));
  // A PNG ends with the chunk IEND, and a JPEG with a mark after its last scan.
  if (type === 'png') return last(0x49, 0x45, 0x4e, 0x44) < 0;
  return type === 'jpeg' && last(0xff, 0xd9) <= last(0xff, 0xda);
}

function describe(bytes: Uint8Array): ImageFile {
  let meta: ReturnType<typeof imageMeta> | undefined;
  try {
    // A test's sandbox has a Uint8Array of its own, which is the only one that the library takes.
    meta = imageMeta(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch {
    // It is refused below, with the formats that would do.
  }
  const { width = 0, height = 0, orientation = 1 } = meta ?? {};
  const type = TYPES[meta?.type ?? ''];
  if (!type || !(width * height > 0))
    throw new Error('it is no PNG, JPEG, GIF, WebP, AVIF, BMP or SVG');
  if (width * height > LARGEST)
    throw new Error(`it has ${width} by ${height} pixels, which is too many`);
  if (isCutShort(bytes, type)) throw new Error('it is cut short');
  // A camera may store a photo on its side.
  return {
    bytes,
    type: `image/${type}`,
    ...(orientation > 4 ? { width: height, height: width } : { width, height }),
  };
}

/** The bytes of a source that needs no reading. */
function bytesIn(source: Source): Uint8Array | undefined {
  if (typeof source !== 'string') return new Uint8Array(source as ArrayBuffer);
  const [, isBase64, data] = /^data:[^,]*?(;base64)?,(.*)$/is.exec(source) ?? [];
  if (data === undefined) return undefined;
  const Buffer = nodeModule('node:buffer')?.Buffer;
  return isBase64
    ? Buffer?.from(data, 'base64')
    : new TextEncoder().encode(decodeURIComponent(data));
}

/** An image that Quoin reads by itself, where there is no browser to do it. */
class FileLoad implements Loading {
  readonly picture = undefined;
  readonly mayMove = false;
  file: ImageFile | undefined = undefined;
  arrival: Promise<void> | undefined = undefined;
  problem = '';
  private readonly signal = new Signal();
  readonly subscribe = this.signal.subscribe;

  /** If `read` gives nothing, the image never arrives. */
  constructor(
    private readonly source: Source,
    read: (address: string) => Uint8Array | Promise<Uint8Array> | undefined,
  ) {
    try {
      const bytes = bytesIn(source) ?? read(source as string);
      if (bytes && 'then' in bytes) this.arrival = this.follow(bytes);
      else this.file = bytes && describe(bytes);
    } catch (error) {
      this.fail(error);
    }
  }

  readonly getStatus = (): Status => (this.file ? 'loaded' : this.problem ? 'failed' : 'loading');

  equals(other: unknown): boolean {
    return this === other;
  }

  private async follow(bytes: Promise<Uint8Array>): Promise<void> {
    try {
      this.file = describe(await bytes);
    } catch (error) {
      this.fail(error);
    }
    this.arrival = undefined;
    acting(() => this.signal.emit());
  }

  private fail(error: unknown): void {
    const { source } = this;
    const isAddress = typeof source === 'string' && !source.startsWith('data:');
    const name = isAddress ? JSON.stringify(source) : 'that was given as data';
    this.problem = `the image ${name} did not load (${(error as Error).message})`;
  }
}

export const loadInTime = (source: Source): Loading =>
  new FileLoad(source, (address) => readAll(chunksAt(address, PATIENCE), LARGEST));

/** For a test, which asks no server. */
export const loadAtOnce = (source: Source): Loading =>
  new FileLoad(source, (address) => {
    if (/^(https?|blob):/i.test(address)) return undefined;
    const path = /^file:/i.test(address) ? nodeModule('node:url')?.fileURLToPath(address) : address;
    return nodeModule('node:fs')?.readFileSync(path ?? address);
  });

/** Has the Images inside load through a function, once for each source. */
export function loadingImages(load: (source: Source) => Loading): Modifier {
  const loads = new Map<Source, Loading>();
  const loader = (source: Source) => {
    const known = loads.get(source) ?? load(source);
    loads.set(source, known);
    return known;
  };
  return modifier('images', (chain) => chain.inherit(imageLoaderKey, loader));
}
