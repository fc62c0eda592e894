import { encloses, ORIGIN, rectAt } from '../values/index.js';
import { isIsolated } from './blending.js';
import { child, group } from './build.js';
import { type Child, type GroupItem, type Item, type ItemKey } from './items.js';
import { shape, type ShapeItem } from './shape-item.js';

/** Materials make what shines through them more vivid. */
export const BACKDROP_SATURATION = 1.8;

export const blursBackdrop = (item: Item): item is ShapeItem =>
  item.kind === 'shape' && item.paint.backdropBlur !== undefined;

interface Lifted {
  /** The material, and where it lies. */
  readonly pane: Child & { readonly item: ShapeItem };
  readonly opacity: number;
  /** The item, with the material's tint but without its blur. */
  readonly rest: Item;
}

function lift(item: Item): Lifted | undefined {
  if (blursBackdrop(item)) {
    const rest = { ...item, paint: { ...item.paint, backdropBlur: undefined } };
    return { pane: { ...child(item), item }, opacity: 1, rest };
  }
  const first = item.kind === 'group' && !isIsolated(item) ? item.children[0] : undefined;
  const inner = first && lift(first.item);
  if (!inner || item.kind !== 'group') return undefined;
  return {
    pane: { ...inner.pane, x: first.x + inner.pane.x, y: first.y + inner.pane.y },
    opacity: inner.opacity * (item.opacity ?? 1),
    rest: { ...item, children: item.children.with(0, { ...first, item: inner.rest }) },
  };
}

const keys = new WeakMap<ItemKey, ItemKey>();

/**
 * A browser blurs nothing that is behind a clip or a filter. So where a material is the background of a
 * group with one, its blur is moved out, to lie under the group.
 */
export function withBackdropOutside(effect: GroupItem): GroupItem {
  const { key, clip, eoFill, size, children } = effect;
  const [first] = children;
  const lifted = first && lift(first.item);
  if (!key || !lifted) return effect;
  const { pane, opacity, rest } = lifted;
  const [x, y] = [first.x + pane.x, first.y + pane.y];
  const own = keys.get(key) ?? {};
  keys.set(key, own);

  const paint = { ...pane.item.paint, alpha: 0 };
  const fillsClip =
    clip &&
    pane.item.outline === 'rectangle' &&
    encloses(rectAt({ x, y }, pane.item.size), rectAt(ORIGIN, size));
  const blur = fillsClip
    ? child(shape(own, size, clip, paint, { eoFill }))
    : child({ ...pane.item, key: own, paint }, x, y);
  const inside = { ...effect, children: children.with(0, { ...first, item: rest }) };
  return group(size, [child(group(size, [blur], { opacity })), child(inside)]);
}
