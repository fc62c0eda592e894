import { childrenOf, type Frame, type Item } from '../../renderer/display/index.js';
import { areFontsLoading, fontsSettled } from '../../renderer/text/index.js';
import { OnDemand } from '../../renderer/values/index.js';

/** Call `get` early, so that it loads beside the engine. */
export const userStateCode = new OnDemand(
  'taking over from a server',
  () => import('./user-state.js'),
);

/** In milliseconds. Until then only links work, so a slow image must not hold the Host up for long. */
const LONGEST_WAIT = 2000;

const awaitsImage = (item: Item): boolean =>
  item.kind === 'image'
    ? item.arrival !== undefined
    : childrenOf(item).some((each) => awaitsImage(each.item));

/** Puts a live Host in the place of a server's HTML, once its first frame looks the same. */
export class Takeover {
  /** The element with the HTML, until it is replaced. */
  readonly html: { current: HTMLDivElement | null } = { current: null };
  isPending = true;
  private restore: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isOverdue = false;

  /** `onBegin` has React remove the HTML, and then calls `finish`. */
  constructor(private readonly onBegin: () => void) {}

  /** Whether a frame still lacks a font or an image. `retry` is called when that may have changed. */
  waitsFor({ item }: Frame, retry: () => void): boolean {
    if (this.isOverdue || !(areFontsLoading() || (item && awaitsImage(item)))) return false;
    if (areFontsLoading()) void fontsSettled().then(retry);
    this.timer ??= setTimeout(() => {
      this.isOverdue = true;
      retry();
    }, LONGEST_WAIT);
    return true;
  }

  /** Call just before the first frame is painted in `stage`. */
  begin(stage: HTMLElement): void {
    const { current: html } = this.html;
    const restore = html && userStateCode.loaded?.readUserState(html);
    clearTimeout(this.timer);
    this.isPending = false;
    this.restore = () => restore?.(stage);
    html?.style.setProperty('display', 'none', 'important');
    this.onBegin();
  }

  /** Call once the content of DOMViews is there too. An edit must not come during React's commit. */
  finish(): void {
    if (this.restore) queueMicrotask(this.restore);
    this.restore = undefined;
  }
}
