import { Layer } from '../../renderer/layout/layer.js';
import { keyOfElement } from '../../renderer/paint/painter.js';
import { hasPageLayout, viewportIn } from '../../renderer/paint/viewport.js';
import { reveal } from '../../renderer/layout/reveal.js';
import type { Page } from '../../renderer/tree/tree.js';

/** Answers the engine's questions about the page, and follows the page's scrolling once asked. */
export class Surroundings implements Page {
  private isFollowing = false;

  constructor(
    private readonly stage: HTMLElement,
    private readonly refresh: () => void,
  ) {
    stage.addEventListener('focusin', this.revealFocus);
  }

  focusedNode() {
    const { activeElement } = this.stage.getRootNode() as Partial<DocumentOrShadowRoot>;
    const key = this.stage.contains(activeElement ?? null) && keyOfElement(activeElement ?? null);
    return key instanceof Layer ? key.node : undefined;
  }

  visibleRect() {
    const { stage } = this;
    const view = stage.ownerDocument.defaultView;
    if (!view) return undefined;
    if (!hasPageLayout(stage))
      return { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight };
    if (!this.isFollowing) this.listen('addEventListener');
    this.isFollowing = true;
    return viewportIn(stage, { width: stage.offsetWidth, height: stage.offsetHeight });
  }

  dispose(): void {
    this.stage.removeEventListener('focusin', this.revealFocus);
    this.listen('removeEventListener');
  }

  /** The browser's own scrolling knows nothing of bars. A press must not move what it is on. */
  private readonly revealFocus = ({ target }: FocusEvent) => {
    const layer = keyOfElement(target as Node);
    if (!(layer instanceof Layer) || !(target as Element).matches(':focus-visible')) return;
    const isScroller = (target as Element).matches('.quoin-scroller');
    if (isScroller || !reveal(layer as Layer)) return;
    queueMicrotask(this.refresh);
  };

  private listen(method: 'addEventListener' | 'removeEventListener'): void {
    const view = this.stage.ownerDocument.defaultView;
    for (const type of ['scroll', 'resize']) view?.[method](type, this.refresh, { capture: true });
  }
}
