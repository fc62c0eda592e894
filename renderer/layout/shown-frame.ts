import type { Point, Size } from '../values/index.js';
import type { Layer } from './layer.js';
import { locate } from './locate.js';
import { mayMove, motionOf } from './motion.js';
import type { Placement } from './placement.js';

/** The size to paint a layer at now, on its way to the one that it has. */
export function shownSize(layer: Layer, size: Size): Size {
  const last = layer.lastSize;
  layer.lastSize = size;
  if (!mayMove(layer, 'size')) return size;
  const { width, height } = motionOf(layer).follow(layer, 'size', last, size, 'motion');
  return { width: Math.max(0, width), height: Math.max(0, height) };
}

/** Where a parent paints a child now, on its way to its place. */
export function shownPosition(parent: Layer, placement: Placement): Point {
  const { layer, x, y } = placement;
  const last = layer.shownAt;
  layer.shownAt = placement;
  if (!mayMove(layer, 'position')) return placement;
  const from = last === placement ? undefined : last && { x: last.x, y: last.y };
  return motionOf(layer).follow(layer, 'position', from, { x, y }, 'motion', parent);
}

/** For a child that is shown in a new place without being presented. It does not animate there. */
export function noteMove(placement: Placement): void {
  placement.layer.shownAt = placement;
  placement.layer.motion?.stop('position');
}

/** For a layer whose move is undone by scrolling. Its siblings animate only by how they differ. */
export function excuseMove(layer: Layer): void {
  const { shownAt, parent } = layer;
  const now = layer.node.tree.animator.isListening ? locate(layer) : undefined;
  if (!now || !shownAt || !parent || (now.x === shownAt.x && now.y === shownAt.y)) return;
  const moved = (last: Placement) => ({
    ...last,
    x: last.x + now.x - shownAt.x,
    y: last.y + now.y - shownAt.y,
  });
  for (const sibling of parent.children) sibling.shownAt &&= moved(sibling.shownAt);
  for (const departure of parent.motion?.departures ?? []) {
    departure.placement = departure.placement.layer.shownAt = moved(departure.placement);
  }
}
