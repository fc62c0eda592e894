import { modifier, type Modifier } from '../../components/core/modifier.js';
import { imageLoaderKey, type Loading, type Status } from '../../components/images/image-load.js';
import { type ImageFile } from '../../renderer/display/index.js';
import { chunksAt, nodeModule, readAll, Signal } from '../../renderer/values/index.js';
import { acting } from '../acting.js';
import { isDataUrl, readDataUrl } from './data-url.js';
import { checkLength, MOST_BYTES, readImageFile } from './image-file.js';

/** The seconds for which a server may be silent. */
const PATIENCE = 5;

type Source = string | Uint8Array | ArrayBuffer;

const loadsByFile = new WeakMap<ImageFile, FileLoad>();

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
      const bytes =
        typeof source !== 'string'
          ? source
          : isDataUrl(source)
            ? readDataUrl(source, MOST_BYTES)
            : read(source);
      if (bytes && 'then' in bytes) this.arrival = this.follow(bytes);
      else if (bytes) this.accept(bytes);
    } catch (error) {
      this.fail(error);
    }
  }

  readonly getStatus = (): Status => (this.file ? 'loaded' : this.problem ? 'failed' : 'loading');

  equals(other: unknown): boolean {
    return this === other;
  }

  /** Takes back a file that turned out not to decode. */
  failAsDamaged(): void {
    this.file = undefined;
    this.fail(new Error('it is damaged'));
    acting(() => this.signal.emit());
  }

  private accept(bytes: Uint8Array | ArrayBuffer): void {
    this.file = readImageFile(bytes);
    loadsByFile.set(this.file, this);
  }

  private async follow(bytes: Promise<Uint8Array>): Promise<void> {
    try {
      this.accept(await bytes);
    } catch (error) {
      this.fail(error);
    }
    this.arrival = undefined;
    acting(() => this.signal.emit());
  }

  private fail(error: unknown): void {
    const { source } = this;
    const isAddress = typeof source === 'string' && !isDataUrl(source);
    // A colour is the usual way for an SVG to lose its end.
    const hasFragment = typeof source === 'string' && !isAddress && source.includes('#');
    const hint = hasFragment ? '; a "#" ends a data URL, so write it as %23' : '';
    const name = isAddress ? JSON.stringify(source) : 'that was given as data';
    this.problem = `the image ${name} did not load (${(error as Error).message}${hint})`;
  }
}

/** Has the Images that show a file fail. It returns whether that changed anything. */
export function failAsDamaged(file: ImageFile): boolean {
  loadsByFile.get(file)?.failAsDamaged();
  return loadsByFile.delete(file);
}

export const loadInTime = (source: Source): Loading =>
  new FileLoad(source, (address) => readAll(chunksAt(address, PATIENCE), MOST_BYTES));

/** For a test, which asks no server. */
export const loadAtOnce = (source: Source): Loading =>
  new FileLoad(source, (address) => {
    if (/^(https?|blob):/i.test(address)) return undefined;
    const path = /^file:/i.test(address) ? nodeModule('node:url')?.fileURLToPath(address) : address;
    const files = nodeModule('node:fs');
    const stats = files?.statSync(path ?? address);
    // A device or a pipe has no length to check, and may never end.
    if (stats?.isFile() === false) throw new Error('it is no file');
    checkLength(stats?.size ?? 0);
    return files?.readFileSync(path ?? address);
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
