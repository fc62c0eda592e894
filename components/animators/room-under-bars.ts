import { locate, safeAreaOf, transformBetween, type Layer } from '../../renderer/layout/index.js';
import { clamp, ORIGIN, rectAt, transformRect } from '../../renderer/values/index.js';
import { SafeAreaInsetLayer } from '../safe-area/safe-area-layers.js';
import { HairlineLayer } from '../scrolling/bar-hairline.js';

/** The lowest edge of the views in a bar, in a scroll view's coordinates. */
function reachOf(layer: Layer, scroller: Layer): number {
  const size = locate(layer)?.size;
  if (!size || size.height === 0) return -Infinity;
  const { activeChildren } = layer;
  if (activeChildren.length > 0 && !(layer instanceof HairlineLayer))
    return Math.max(...activeChildren.map((inner) => reachOf(inner, scroller)));
  const { y, height } = transformRect(rectAt(ORIGIN, size), transformBetween(layer, scroller));
  return y + height;
}

function findRoom(scroller: Layer): number {
  let reach = -Infinity;
  for (let outer = scroller.parent; outer; outer = outer.parent) {
    if (!(outer instanceof SafeAreaInsetLayer) || outer.props.edge !== 'top') continue;
    for (const bar of outer.children)
      if (bar !== outer.inner) reach = Math.max(reach, reachOf(bar, scroller));
  }
  return clamp(-reach, 0, safeAreaOf(scroller).extension.top);
}

const known = new WeakMap<Layer, { revision: number; room: number }>();

/**
 * How far above its frame a scroll view's content is seen. A bar keeps its height as its large title
 * slides away, so this goes by where the bar's views are.
 */
export function roomUnderBars(scroller: Layer): number {
  const { revision } = scroller.node.tree;
  let last = known.get(scroller);
  if (last?.revision !== revision)
    known.set(scroller, (last = { revision, room: findRoom(scroller) }));
  return last.room;
}
