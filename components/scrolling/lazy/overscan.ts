import type { Layer, LayerOwner } from '../../../renderer/layout/index.js';
import { nodeOf } from '../../../renderer/tree/index.js';
import { hasPageLayout } from '../../../renderer/values/index.js';
import { scrollersAround } from '../find-scrollers.js';
import type { RangeSpan, Span } from './flow.js';
import { rowsHolding } from './windowing.js';

/** How much is built on each side of what is seen, in screens. The browser scrolls ahead of us. */
const OVERSCAN = 0.3;
/**
 * The same in points, until the user turns to it. Many screens are left or filtered before that. It is more than
 * a row's inset, so a screen reader that comes to the last row has to scroll.
 */
const FIRST_OVERSCAN = 16;

/** Whether the scroll views around a container are yet to be used. They are then asked to tell of a touch. */
function awaitUse(container: Layer): boolean {
  const scrollers = scrollersAround(container);
  const { element } = nodeOf(container).tree.page;
  // Where nothing is drawn, as in jsdom, tests can count on the rows just out of sight.
  const waits =
    element !== undefined &&
    hasPageLayout(element) &&
    scrollers.some(({ position }) => position.canMove) &&
    !scrollers.some(({ position }) => position.wasUsed);
  if (waits) for (const scroller of scrollers) scroller.awaitsTouch = true;
  return waits;
}

/** The stretch of a lazy container that is to be built, when another is seen. */
export function withOverscan(
  container: Layer,
  seen: Span,
  ranges: readonly RangeSpan[],
  inUse: readonly LayerOwner[],
): Span {
  const whole = Math.max(0, seen.end - seen.start) * OVERSCAN;
  const margin = awaitUse(container) ? Math.min(FIRST_OVERSCAN, whole) : whole;
  let [start, end] = [seen.start - margin, seen.end + margin];
  // Tab must find a row after the one with the focus, however far that reaches out of sight.
  for (const range of inUse.length > 0 ? ranges : []) {
    const held = rowsHolding(range, inUse);
    for (const row of range.rows) {
      if (!held.includes(row.index) || row.end < seen.start || row.start > seen.end) continue;
      start = Math.min(start, row.start - whole);
      end = Math.max(end, row.end + whole);
    }
  }
  return { start, end };
}
