import { isImageElement, type Picture } from '../../renderer/display/index.js';
import { BoundedCache, Signal } from '../../renderer/values/index.js';
import { mayBeAnimated } from './may-be-animated.js';

/** A URL, or pixels that are at hand. */
export type ImageSource = string | Picture;

/** How a picture from another site is asked for, as with `<img crossorigin>`. */
export type CrossOrigin = 'anonymous' | 'use-credentials';

type Status = 'loading' | 'loaded' | 'failed';

/** Pictures that no view shows any more are dropped when there are more than this many. */
const URLS_KEPT = 128;

/** A picture on its way, shared by the views that show it. Outside a browser it never arrives. */
export class ImageLoad {
  /** Resolves when it has loaded or failed. It is left out after that. */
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

  /** Whether it may be animated. Ask once it has loaded. */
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

/** A URL that failed is tried again for the next view that asks. */
export function loadImage(source: ImageSource, crossOrigin?: CrossOrigin): ImageLoad {
  if (typeof source !== 'string') return new ImageLoad(source);
  const entry = byUrl.get(`${crossOrigin ?? ''} ${source}`);
  if (entry.load && entry.load.getStatus() !== 'failed') return entry.load;
  const element = typeof document === 'undefined' ? undefined : document.createElement('img');
  if (element && crossOrigin) element.crossOrigin = crossOrigin;
  return (entry.load = new ImageLoad(element, source));
}
