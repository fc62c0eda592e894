import { findAncestor, Layer, reveal, WindowedLayer } from '../../renderer/layout/index.js';
import {
  keyOfElement,
  selectionEndsIn,
  toWindow,
  viewportIn,
  watchViewport,
} from '../../renderer/paint/index.js';
import { nodeOf, type Page, type ViewNode, type WindowArea } from '../../renderer/tree/index.js';
import {
  centerOf,
  hasPageLayout,
  IDENTITY,
  invert,
  listen,
  moveRect,
  ORIGIN,
  rectAt,
  tangentAt,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { aboveKeyboard, windowSize } from './device-insets.js';
import type { PageConditions } from './page-conditions.js';
import { ScrollAnchoring } from './scroll-anchoring.js';

/** How much of a lazy container is built for print: some 200 pages. */
const PRINTED: Rect = { x: 0, y: 0, width: 200_000, height: 200_000 };

/** The nearest one. A layer may give its element a key of another kind. */
function layerOfElement(node: Node | null): Layer | undefined {
  const key = keyOfElement(node);
  return key instanceof Layer ? (key as Layer) : key && layerOfElement(node?.parentNode ?? null);
}

/** Answers the engine's questions about the page, and follows the page's scrolling once asked. */
export class HostPage implements Page {
  readonly place: ScrollAnchoring;
  private readonly stops: (() => void)[];
  private isFollowing = false;

  constructor(
    readonly element: HTMLElement,
    private readonly conditions: () => PageConditions | undefined,
    private readonly refresh: () => void,
  ) {
    this.place = new ScrollAnchoring(element);
    this.stops = [listen(element, { focusin: this.followFocus })];
  }

  nodesInUse(): ViewNode[] {
    const { element } = this;
    const { activeElement } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
    return [activeElement, ...selectionEndsIn(element).map(({ node }) => node)].flatMap((node) => {
      const layer = node && element.contains(node) && layerOfElement(node);
      return layer ? nodeOf(layer) : [];
    });
  }

  visibleRect(): Rect | undefined {
    const view = this.element.ownerDocument.defaultView;
    if (!view) return undefined;
    if (this.conditions()?.isPrinting) return PRINTED;
    if (hasPageLayout(this.element))
      return moveRect(viewportIn(this.element, this.follow()), 0, this.place.shift);
    return { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight };
  }

  window(): WindowArea | undefined {
    const { element } = this;
    const view = element.ownerDocument.defaultView;
    if (!view) return undefined;
    const rect = aboveKeyboard(windowSize(element, view), view.visualViewport, this.conditions());
    if (!hasPageLayout(element)) return { rect, toHost: IDENTITY };
    const size = this.follow();
    const placed = tangentAt(centerOf(rectAt(ORIGIN, size)), toWindow(element, size));
    return { rect, toHost: invert(placed) ?? IDENTITY };
  }

  dispose(): void {
    for (const stop of this.stops) stop();
  }

  /** Gives the Host's size, to one who from now on depends on its place in the window. */
  private follow(): Size {
    const { element } = this;
    if (!this.isFollowing) this.stops.push(watchViewport(element, this.refresh));
    this.isFollowing = true;
    return { width: element.offsetWidth, height: element.offsetHeight };
  }

  /** A lazy container must learn which row to keep. A press must not move what it is on. */
  private readonly followFocus = ({ target }: FocusEvent) => {
    const element = target as Element;
    const isByKey = element.matches(':focus-visible:not(.quoin-scroller, [data-quoin-stand-in])');
    const layer = layerOfElement(element);
    if (!layer || nodeOf(layer).tree.page !== this) return;
    if (isByKey) reveal(layer);
    if (nodeOf(layer).tree.isDirty || findAncestor(layer, (each) => each instanceof WindowedLayer))
      queueMicrotask(this.refresh);
  };
}
