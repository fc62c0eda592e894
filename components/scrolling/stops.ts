import { WindowedLayer, type Placement } from '../../renderer/layout/index.js';
import {
  along,
  clamp,
  isRightToLeft,
  rectAt,
  type Axis,
  type Point,
  type Size,
} from '../../renderer/values/index.js';
import type { ScrollTargetBehavior } from './keys.js';

/** Pages further than this from the current one get no stop until scrolling comes closer. */
const PAGES_AROUND = 200;

/** The offsets of whole pages, and the end. */
function pageStops(page: number, range: number, offset: number): number[] {
  if (page < 1) return [];
  const count = Math.ceil(range / page);
  const first = clamp(Math.round(offset / page / PAGES_AROUND - 1) * PAGES_AROUND, 0, count);
  const length = Math.min(count - first, 2 * PAGES_AROUND) + 1;
  return Array.from({ length }, (_, index) => Math.min((first + index) * page, range));
}

/**
 * The offsets that bring each view of the content's outermost container to where the first one
 * starts, so that padding around the container shows at every stop.
 */
function viewStops(content: Placement, axis: Axis, isMirrored: boolean, range: number) {
  let container = content;
  let views = container.layer.placements(container.proposal);
  while (container.layer.wrapped || (views.length === 1 && views[0])) {
    const { wrapped } = container.layer;
    const inner = wrapped ? views.find(({ layer }) => layer === wrapped) : views[0];
    if (!inner) break;
    container = inner;
    views = inner.layer.placements(inner.proposal);
  }
  const { layer: holder } = container;
  const starts = views.map((view) => {
    const frame = rectAt(view, view.size);
    const { x, y, width } =
      holder instanceof WindowedLayer ? holder.withCover(frame, view.layer) : frame;
    if (axis === 'vertical') return y;
    return isMirrored ? container.size.width - x - width : x;
  });
  return [0, ...starts.filter((start) => start > 0 && start < range), range];
}

/** The offsets at which a scroll view may come to rest. None means anywhere. */
export function stopsFor(
  behavior: ScrollTargetBehavior,
  content: Placement,
  { range, container }: { range: Point; container: Size },
  offset: Point,
): Point[] {
  if (behavior === 'free') return [];
  const axis = range.x > 0 && range.y === 0 ? 'horizontal' : 'vertical';
  const [end, now] = axis === 'vertical' ? [range.y, offset.y] : [range.x, offset.x];
  const stops =
    behavior === 'paging'
      ? pageStops(along(axis, container), end, now)
      : viewStops(content, axis, isRightToLeft(content.layer.environment), end);
  return stops.map((stop) => (axis === 'vertical' ? { x: 0, y: stop } : { x: stop, y: 0 }));
}
