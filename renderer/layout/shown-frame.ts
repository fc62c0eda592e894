import { Timeline, type Item } from '../display/index.js';
import { isSameSize, ORIGIN, type Point, type Size } from '../values/index.js';
import type { Layer } from './layer.js';
import { locate } from './locate.js';
import { mayMove, motionOf } from './motion.js';
import type { Placement } from './placement.js';

/** A layer's way to the size that it has, if it is not there yet. */
export function sizeOverTime(layer: Layer, size: Size): Timeline<Size> | undefined {
  const last = layer.lastSize;
  layer.lastSize = size;
  if (!mayMove(layer, 'size', last !== undefined && !isSameSize(last, size))) return undefined;
  const motion = motionOf(layer);
  motion.follow(layer, 'size', last, size, 'motion');
  return motion
    .approach('size', size)
    ?.map(({ width, height }) => ({ width: Math.max(0, width), height: Math.max(0, height) }));
}

/** Call once a layer whose size moves is painted. A stack's size cannot be seen, and needs no frames. */
export function followSize(layer: Layer, size: Timeline<Size>, item: Item | undefined): void {
  const { animator } = layer.node.tree;
  if (!animator.usesCompositor) animator.keepMoving(layer);
  else if (item && showsSize(layer, item)) animator.keepResizing(layer, size.end);
  else animator.repaintAfter(animator.play(layer, size));
}

/** Whether a layer draws or clips anything itself. A text is set for its final size. */
function showsSize(layer: Layer, whole: Item): boolean {
  const ofChildren = new Set(layer.children.map(({ displayed }) => displayed));
  const isDrawn = (item: Item): boolean => {
    if (ofChildren.has(item) || item.kind === 'text') return false;
    if (item.kind !== 'group' || (item.clip ?? item.projection) !== undefined) return true;
    return item.children.some((each) => isDrawn(each.item));
  };
  return isDrawn(whole);
}

/** How far a parent paints a child from its place, if it is on its way there. */
export function shiftOverTime(parent: Layer, placement: Placement): Timeline<Point> | undefined {
  const { layer, x, y } = placement;
  const last = layer.shownAt;
  layer.shownAt = placement;
  if (!mayMove(layer, 'position', last !== undefined && (last.x !== x || last.y !== y)))
    return undefined;
  const motion = motionOf(layer);
  motion.follow(layer, 'position', last && { x: last.x, y: last.y }, { x, y }, 'motion');
  const shift = motion.approach('position', ORIGIN);
  return shift && layer.node.tree.animator.playMove(layer, shift, parent);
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
