import { Download, whenOnline } from './download.js';
import { Signal } from './signal.js';

/** In milliseconds. After this long, a frame that is a little wrong is better than none. */
const LONGEST_WAIT = 3000;

/**
 * The downloads that a frame has asked for and that it would be wrong without. No Host shows a new
 * frame while there are any. `changed` tells of each that has ended, or has taken too long.
 */
export const awaitedDownloads = { pending: new Set<Promise<unknown>>(), changed: new Signal() };

export function holdFramesUntil(download: Promise<unknown>, longest = LONGEST_WAIT): void {
  const { pending, changed } = awaitedDownloads;
  const release = () => {
    clearTimeout(timer);
    pending.delete(download);
    changed.emit();
  };
  const timer = setTimeout(release, longest);
  pending.add(download);
  download.then(release, release);
}

const all = new Set<OnDemand<unknown>>();

/** Code that a page downloads when a frame first needs it. `ready()` loads all of it. */
export class OnDemand<Module> {
  /** Reading this asks for nothing. */
  loaded: Module | undefined = undefined;
  private isRequested = false;
  private readonly download: Download<Module>;

  /** `purpose` completes "the code for". */
  constructor(purpose: string, load: () => Promise<Module>) {
    this.download = new Download(async () => {
      try {
        return (this.loaded ??= await load());
      } catch (cause) {
        const message = `Quoin: the code for ${purpose} did not load. Check the connection.`;
        throw new Error(message, { cause });
      }
    });
    all.add(this);
  }

  load(): Promise<Module> {
    return this.download.now();
  }

  /** If it is not here, frames wait for it, and all is laid out again when it comes. */
  get(): Module | undefined {
    if (this.loaded || this.isRequested) return this.loaded;
    this.isRequested = true;
    const loading = this.download.soon().catch((error: unknown) => {
      console.error(error);
      // To ask again at once would hold every frame for as long as the network is down.
      whenOnline(() => {
        this.isRequested = false;
        this.get();
      });
    });
    holdFramesUntil(loading);
    return undefined;
  }
}

export async function loadAllOnDemand(): Promise<void> {
  await Promise.all([...all].map((each) => each.load()));
}
