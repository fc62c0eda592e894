import { Tree } from '../../renderer/tree/index.js';

/** Views may reach out of their Host, so it counts as seen from this far off. */
const MARGIN = '64px';

/** Tells a Host's animator whether anyone can see it, so that endless animations rest meanwhile. */
export class SightWatch {
  private observer: IntersectionObserver | undefined;
  private isInWindow = true;

  constructor(
    private readonly element: HTMLElement,
    private readonly tree: Tree,
  ) {}

  /** Call before each frame. What is presented is seen wherever its Host is. */
  update(): void {
    const { animator, presenters } = this.tree;
    const isUnseen = !this.isInWindow && presenters.size === 0;
    if (isUnseen === animator.isUnseen) return;
    animator.isUnseen = isUnseen;
    animator.advance();
  }

  /** Call after each frame. A Host with no endless animation is spared an observer. */
  watch(): void {
    const { element, tree } = this;
    if (this.observer || !tree.animator.usesCompositor || !tree.animator.mayBeEndless) return;
    this.observer = new IntersectionObserver(this.read, { rootMargin: MARGIN });
    this.observer.observe(element);
  }

  dispose(): void {
    this.observer?.disconnect();
  }

  private readonly read = (entries: IntersectionObserverEntry[]) => {
    const isInWindow = entries.at(-1)?.isIntersecting ?? true;
    if (isInWindow === this.isInWindow) return;
    this.isInWindow = isInWindow;
    this.tree.refresh();
  };
}
