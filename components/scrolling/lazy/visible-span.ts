import { locate, transformTo, type Layer } from '../../../renderer/layout/index.js';
import { nodeOf } from '../../../renderer/tree/index.js';
import {
  invert,
  isRightToLeft,
  ORIGIN,
  rectAt,
  transformRect,
  ZERO_SIZE,
  type Axis,
  type Rect,
} from '../../../renderer/values/index.js';
import { scrollersAround } from '../find-scrollers.js';
import type { Span } from './flow.js';

/** Anything longer cannot be on a screen, so it must be the page that scrolls it. */
const LONGEST_SCREEN = 5000;

/** An ancestor's rectangle as a stretch of a layer, from the layer's top or leading edge. */
export function spanOf(rect: Rect, ancestor: Layer | undefined, layer: Layer, axis: Axis): Span {
  const inverse = invert(transformTo(layer, ancestor));
  if (!inverse) return { start: 0, end: 0 };
  const { x, y, width, height } = transformRect(rect, inverse);
  if (axis === 'vertical') return { start: y, end: y + height };
  const start = isRightToLeft(layer.environment) ? (locate(layer)?.size.width ?? 0) - x - width : x;
  return { start, end: start + width };
}

const common = (a: Span, b: Span): Span => ({
  start: Math.max(a.start, b.start),
  end: Math.min(a.end, b.end),
});

/** The stretch of a layer that can be seen. It ends before it starts if none can. */
export function visibleSpan(layer: Layer, axis: Axis): Span {
  const { tree } = nodeOf(layer);
  const spans = scrollersAround(layer)
    .filter((scroller) => scroller.scrolls(axis))
    .map((scroller) => spanOf(scroller.visibleRect(), scroller, layer, axis));
  const root = rectAt(ORIGIN, locate(tree.rootLayer)?.size ?? ZERO_SIZE);
  const span = spans.length > 0 ? spans.reduce(common) : spanOf(root, undefined, layer, axis);
  const window = span.end - span.start > LONGEST_SCREEN ? tree.page.visibleRect() : undefined;
  return window ? common(span, spanOf(window, undefined, layer, axis)) : span;
}
