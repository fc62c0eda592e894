import type { Pin } from '../display/scroll-item.js';
import { isRightToLeft } from '../environment/keys.js';
import type { Layer } from '../layout/layer.js';
import { scrollersAround } from '../scroll/scroll-layer.js';
import type { Axis } from '../values/geometry.js';
import { clamp } from '../values/numbers.js';
import type { Cell } from './flow.js';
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
  const [before, after] = axis === 'vertical' ? [top, bottom] : [leading, trailing];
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
