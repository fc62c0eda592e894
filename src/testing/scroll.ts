import { findScroller, scrollersAround } from '../../components/scrolling/find-scrollers.js';
import type { ScrollLayer } from '../../components/scrolling/scroll-layer.js';
import type { ScrollPhase } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { keyOfElement } from '../../renderer/paint/index.js';
import { Check, clamp, type Point } from '../../renderer/values/index.js';
import { acting } from '../acting.js';

/** The step that ends a scroll stays where the first has led, with any correction. */
export function scrollTo(scroller: ScrollLayer, target: Partial<Point>, phase: ScrollPhase): void {
  const { contentOffset: now, edgeDistances } = scroller.geometry;
  const { x = now.x, y = now.y } = phase === 'idle' ? now : target;
  const offset = {
    x: clamp(x, 0, now.x + edgeDistances.trailing),
    y: clamp(y, 0, now.y + edgeDistances.bottom),
  };
  scroller.didScroll(offset, phase);
}

/**
 * Scrolls to an offset, as a user would: the scroll view in an element, or else the one around it.
 * `Infinity` goes to the end.
 * @example scroll(screen.getByTestId('list'), { y: 400 });
 */
export function scroll(element: Element, offset: Partial<Point>): void {
  const key = keyOfElement(element);
  const layer = key instanceof Layer ? (key as Layer) : undefined;
  const scroller = layer && (findScroller(layer) ?? scrollersAround(layer)[0]);
  if (!scroller) {
    const remedy = 'Pass an element of a <ScrollView>, such as the one with its testID.';
    throw new Check('scroll()').error(`<${element.localName}> is in no scroll view`, remedy);
  }
  for (const phase of ['interacting', 'idle'] as const) {
    acting(() => scrollTo(scroller, offset, phase));
  }
}
