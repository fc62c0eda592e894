import type { Pin } from '../../../renderer/display/index.js';
import type { Layer } from '../../../renderer/layout/index.js';
import {
  clamp,
  isRightToLeft,
  largest,
  NO_INSETS,
  TOLERANCE,
  type Axis,
  type EdgeInsets,
} from '../../../renderer/values/index.js';
import { yieldedRoom } from '../../safe-area/yielding-bar.js';
import { scrollersAround } from '../find-scrollers.js';
import type { Cell, Span } from './flow.js';
import { spanOf } from './visible-span.js';

/** Holds a header at the start of the nearest scroll view, or a footer at its end. */
export function pinOf(
  { line, part }: Cell,
  container: Layer,
  axis: Axis,
  gap: number,
): Pin | undefined {
  const [scroller] = scrollersAround(container);
  if (!part || !scroller?.scrolls(axis)) return undefined;
  const isHeader = part.role === 'header';
  const { top, leading, bottom, trailing } = scroller.geometry.contentInsets;
  const [before, after] =
    axis === 'vertical' ? [top - yieldedRoom(scroller), bottom] : [leading, trailing];
  const isMirrored = isRightToLeft(container.environment);
  const { section } = part;
  const travel = Math.max(0, isHeader ? section.end - line.end : line.start - section.start - gap);
  const sides = axis === 'vertical' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  return {
    side: sides[isHeader === (axis === 'vertical' || !isMirrored) ? 0 : 1],
    inset: isHeader ? before : after,
    travel,
    shift() {
      const { start, end } = spanOf(scroller.visibleRect(), scroller, container, axis);
      const amount = isHeader
        ? clamp(start + before - line.start, 0, travel)
        : -clamp(line.end - (end - after), 0, travel);
      return axis === 'vertical' ? { x: 0, y: amount } : { x: isMirrored ? -amount : amount, y: 0 };
    },
  };
}

/** How much the longest header and the longest footer among some pinned cells cover. */
export function coverOf(pinned: readonly Cell[], axis: Axis): EdgeInsets {
  const longest = (role: 'header' | 'footer') =>
    largest(
      pinned.map(({ part, line }) => (part?.role === role ? line.end - line.start : 0)),
      0,
    );
  const [before, after] = [longest('header'), longest('footer')];
  return axis === 'vertical'
    ? { ...NO_INSETS, top: before, bottom: after }
    : { ...NO_INSETS, leading: before, trailing: after };
}

/** Whether a pinned cell can come to lie over a stretch: one of its section, on its inner side. */
export function canCover({ part, line }: Cell, { start, end }: Span): boolean {
  if (!part) return false;
  return part.role === 'header'
    ? start > line.end - TOLERANCE && start < part.section.end - TOLERANCE
    : end < line.start + TOLERANCE && end > part.section.start + TOLERANCE;
}
