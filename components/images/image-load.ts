import { isImageElement, type ImageFile, type Picture } from '../../renderer/display/index.js';
import { hasBrowserShaper } from '../../renderer/text/index.js';
import { BoundedCache, EnvironmentKey, isA, show, Signal } from '../../renderer/values/index.js';
import { mayBeAnimated } from './may-be-animated.js';

/** A URL, the bytes of a file, or pixels that are at hand. For a picture in Node, also a path. */
export type ImageSource = string | Uint8Array | ArrayBuffer | Picture;

/** How a picture from another site is asked for, as with `<img crossorigin>`. */
export type CrossOrigin = 'anonymous' | 'use-credentials';

export type Status = 'loading' | 'loaded' | 'failed';

/** An image on its way. It arrives as a `picture` in a browser, and as a `file` anywhere else. */
export interface Loading {
  readonly picture: Picture | undefined;
  readonly file?: ImageFile | undefined;
  /** Resolves when it has loaded or failed. It is left out after that. */
  readonly arrival: Promise<void> | undefined;
  /** Which image it is, and what is known of why it failed. */
  readonly problem: string;
  /** Whether it may be animated. Ask once it has loaded. */
  readonly mayMove: boolean;
  readonly getStatus: () => Status;
  readonly subscribe: (listener: () => void) => () => void;
}

/** What loads images in the browser's place, for a picture or on a server. */
export const imageLoaderKey = new EnvironmentKey<
  ((source: string | Uint8Array | ArrayBuffer, crossOrigin?: CrossOrigin) => Loading) | null
>(null);

export const isBytes = (source: unknown): source is Uint8Array | ArrayBuffer =>
  isA('Uint8Array', source) || isA('ArrayBuffer', source);

/** Pictures that no view shows any more are dropped when there are more than this many. */
const URLS_KEPT = 128;

/** A picture on its way, shared by the views that show it. Outside a browser it never arrives. */
class ImageLoad implements Loading {
  arrival: Promise<void> | undefined = undefined;
  private status: Status = 'loading';
  private isAnimated: boolean | undefined;
  private readonly signal = new Signal();

  constructor(
    readonly picture: Picture | undefined,
    private readonly url?: string,
  ) {
    if (!picture) return;
    if (!isImageElement(picture)) this.status = 'loaded';
    else if (picture.complete && picture.naturalWidth > 0) this.status = 'loaded';
    else if (url === undefined && picture.complete && picture.src) this.status = 'failed';
    else this.follow(picture);
  }

  readonly getStatus = (): Status => this.status;

  readonly subscribe = this.signal.subscribe;

  get problem(): string {
    return `the image ${show(this.url ?? 'in an <img>')} did not load`;
  }

  get mayMove(): boolean {
    const { picture } = this;
    return (this.isAnimated ??=
      picture !== undefined && isImageElement(picture) && mayBeAnimated(picture.currentSrc));
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  private follow(element: HTMLImageElement): void {
    this.arrival = new Promise<Status>((resolve) => {
      element.addEventListener('error', () => resolve('failed'), { once: true });
      element.addEventListener('load', () => resolve(decode(element)), { once: true });
      if (this.url !== undefined) element.src = this.url;
    }).then((status) => {
      this.status = status;
      this.arrival = undefined;
      this.signal.emit();
    });
  }
}

/** Decoding ahead keeps it out of a frame. A browser may decline to, and still draw the picture. */
async function decode(element: HTMLImageElement): Promise<Status> {
  await (element as Partial<HTMLImageElement>).decode?.().catch(() => undefined);
  return 'loaded';
}

const byUrl = new BoundedCache<string, { load?: ImageLoad }>(URLS_KEPT, () => ({}));

const byBytes = new WeakMap<object, ImageLoad>();
const addresses = /* @__PURE__ */ new FinalizationRegistry((url: string) =>
  URL.revokeObjectURL(url),
);

function loadBytes(bytes: Uint8Array | ArrayBuffer): ImageLoad {
  if (!hasBrowserShaper()) return new ImageLoad(undefined);
  let load = byBytes.get(bytes);
  if (load) return load;
  const copy = new Uint8Array(bytes as ArrayBuffer);
  // A browser finds out any other format by itself.
  const type = new TextDecoder().decode(copy.subarray(0, 64)).trimStart().startsWith('<')
    ? 'image/svg+xml'
    : '';
  const url = URL.createObjectURL(new Blob([copy], { type }));
  byBytes.set(bytes, (load = new ImageLoad(document.createElement('img'), url)));
  addresses.register(load, url);
  return load;
}

/** A URL that failed is tried again for the next view that asks. */
export function loadImage(source: ImageSource, crossOrigin?: CrossOrigin): Loading {
  if (isBytes(source)) return loadBytes(source);
  if (typeof source !== 'string') return new ImageLoad(source);
  const entry = byUrl.get(`${crossOrigin ?? ''} ${source}`);
  if (entry.load && entry.load.getStatus() !== 'failed') return entry.load;
  const element = typeof document === 'undefined' ? undefined : document.createElement('img');
  if (element && crossOrigin) element.crossOrigin = crossOrigin;
  return (entry.load = new ImageLoad(element, source));
}
