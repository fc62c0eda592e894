import type { Notice, Observer } from '../../renderer/layout/index.js';
import { equal } from '../../renderer/values/index.js';
import { modifier, type Modifiers } from '../core/modifier.js';
import { ReportingLayer } from '../preferences/preference.js';
import { findScroller } from '../scrolling/find-scrollers.js';
import { scrollIndicatorsKey, scrollTargetBehaviorKey } from '../scrolling/keys.js';
import type { ScrollLayer } from '../scrolling/scroll-layer.js';
import { scrolling } from '../scrolling/scroll-view.js';

export interface Paging {
  /** The selected page, or −1 while the pages are not known. */
  readonly index: number;
  /** Told the first and the last page of which anything is seen. */
  readonly onSight: (first: number, last: number) => void;
  /** Told the page at which a swipe came to rest. */
  readonly onSwipe: (index: number) => void;
}

/** A browser rounds its offset to pixels, so a page may rest this far from its place. */
const SLACK = 1;

/** How many milliseconds the owner of the selection has to accept a swipe. It may render later. */
const GRACE = 200;

/** Keeps the scroll view inside at the selected page, except while the user moves it. */
class PagingLayer extends ReportingLayer<Paging> implements Observer {
  override readonly observer = this;
  private isSwiping = false;
  /** A swipe has ended, and the selection is still this page. */
  private pending: { index: number; timer: ReturnType<typeof setTimeout> } | undefined;
  private aim: number | undefined = undefined;
  private inSight: readonly [number, number] | undefined = undefined;

  adjust(): boolean {
    const scroller = findScroller(this.inner);
    const { index } = this.props;
    if (!scroller || index < 0) return false;
    this.isSwiping ||= scroller.phase === 'interacting' || scroller.phase === 'decelerating';
    const { containerSize, contentOffset, contentSize } = scroller.geometry;
    const x = index * containerSize.width;
    const isThere = Math.abs(x - contentOffset.x) < SLACK;
    if (this.isSwiping || index !== this.pending?.index) this.stopWaiting();
    if (this.isSwiping || this.pending || (isThere && scroller.phase === 'idle'))
      this.aim = undefined;
    else if (x !== this.aim && x < contentSize.width) {
      this.aim = x;
      scroller.scrollTo({ rect: () => ({ x, y: 0, ...containerSize }), anchor: { x: 0, y: 0 } });
      return true;
    }
    return false;
  }

  observe(): Notice | undefined {
    const scroller = findScroller(this.inner);
    const range = scroller && this.props.index >= 0 && pagesIn(scroller);
    if (!range) return undefined;
    const hasRested = this.isSwiping && scroller.phase === 'idle';
    if (!hasRested && equal(range, this.inSight)) return undefined;
    this.inSight = range;
    if (hasRested) this.awaitSelection();
    const deliver = () => {
      this.props.onSight(...range);
      if (hasRested) this.props.onSwipe(nearestPage(scroller));
    };
    return { layer: this, subject: 'the page of a <TabView>', deliver };
  }

  retire(): undefined {
    this.isSwiping = false;
    this.stopWaiting();
  }

  private awaitSelection(): void {
    const timer = setTimeout(() => {
      this.pending = undefined;
      this.repaint();
      this.node.tree.refresh();
    }, GRACE);
    this.isSwiping = false;
    this.pending = { index: this.props.index, timer };
  }

  private stopWaiting(): void {
    clearTimeout(this.pending?.timer);
    this.pending = undefined;
  }
}

const nearestPage = ({ geometry }: ScrollLayer) =>
  Math.round(geometry.contentOffset.x / geometry.containerSize.width);

function pagesIn({ geometry }: ScrollLayer): readonly [number, number] | undefined {
  const [{ x }, { width }] = [geometry.contentOffset, geometry.containerSize];
  if (width <= 2 * SLACK) return undefined;
  return [Math.floor((x + SLACK) / width), Math.ceil(Math.max(SLACK, x) / width - SLACK / width)];
}

/** Scrolls a row of pages by whole pages, with the browser's own swiping. */
export function swiping(paging: Paging): Modifiers {
  let showedIndicators = true;
  const outside = modifier('paging', (chain) => {
    chain.wrap(PagingLayer, paging);
    showedIndicators = chain.environment.get(scrollIndicatorsKey);
    chain.inherit(scrollIndicatorsKey, false);
    chain.inherit(scrollTargetBehaviorKey, 'paging');
  });
  // The scroll views in the pages keep their indicators.
  const inside = modifier('paging', (chain) =>
    chain.inherit(scrollIndicatorsKey, showedIndicators),
  );
  return [inside, scrolling({ axes: 'horizontal', shrinkToFit: false }), outside];
}
