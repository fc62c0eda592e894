import type { Layer, LayerOwner } from '../../../renderer/layout/index.js';
import { nodeOf } from '../../../renderer/tree/index.js';
import { hasPageLayout } from '../../../renderer/values/index.js';
import { scrollersAround } from '../find-scrollers.js';
import type { RangeSpan, Span } from './flow.js';
import { rowsHolding, type SpanToBuild } from './windowing.js';

/** How much is built on each side of what is seen, in screens. The browser scrolls ahead of us. */
const OVERSCAN = 0.3;
/**
 * The same in points, until the user turns to it. Many screens are left or filtered before that. It is more than
 * a row's inset, so a screen reader that comes to the last row has to scroll.
 */
const FIRST_OVERSCAN = 16;
/** How much further a window goes when scrolling makes it move, in screens. Most frames then build nothing. */
const STRIDE = 0.15;

/** What a lazy container is to build, when a stretch of it is seen. `inUse` has the view with the focus. */
export function spanToBuild(
  container: Layer,
  seen: Span,
  ranges: readonly RangeSpan[],
  inUse: readonly LayerOwner[],
): SpanToBuild {
  const { element } = nodeOf(container).tree.page;
  // Where nothing is drawn, as in jsdom, tests can count on the same rows being built at all times.
  const scrollers = element && hasPageLayout(element) ? scrollersAround(container) : [];
  const wasUsed = scrollers.some(({ position }) => position.wasUsed);
  const waits = !wasUsed && scrollers.some(({ position }) => position.canMove);
  if (waits) for (const scroller of scrollers) scroller.awaitsTouch = true;

  const screen = Math.max(0, seen.end - seen.start);
  const whole = screen * OVERSCAN;
  const margin = waits ? Math.min(FIRST_OVERSCAN, whole) : whole;
  let [start, end] = [seen.start - margin, seen.end + margin];
  // Tab must find a row after the one with the focus, however far that reaches out of sight.
  for (const range of ranges) {
    const held = rowsHolding(range, inUse);
    for (const row of range.rows) {
      if (!held.includes(row.index) || row.end < seen.start || row.start > seen.end) continue;
      start = Math.min(start, row.start - whole);
      end = Math.max(end, row.end + whole);
    }
  }
  return { start, end, stride: wasUsed ? screen * STRIDE : 0 };
}
