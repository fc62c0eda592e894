import {
  BLEND_MODES,
  childrenOf,
  Timeline,
  type BlendMode,
  type GroupItem,
  type Item,
} from '../../display/index.js';
import { OPACITY } from './animated-properties.js';
import type { Box } from './box.js';

/** What the groups around an item hand down to it. */
export interface Look {
  readonly opacity: number;
  /** The way to that opacity. */
  readonly fade?: Timeline<number> | undefined;
  readonly blendMode: BlendMode;
  /** Without ink, a canvas shows the item, and its element is there only for what it means. */
  readonly hasInk: boolean;
  /** Set inside a button or a link. Checkers of accessibility compare one's label with its words. */
  readonly control?: 'plain' | 'labelled' | undefined;
}

export const INKED: Look = { opacity: 1, blendMode: 'normal', hasInk: true };
export const UNSEEN: Look = { ...INKED, hasInk: false };

function inControl(outer: Look, { element }: GroupItem): Look {
  if (element?.tag !== 'button' && element?.tag !== 'a') return outer;
  return {
    ...outer,
    control:
      element.attributes['aria-label'] === undefined ? (outer.control ?? 'plain') : 'labelled',
  };
}

export function lookInside(outer: Look, item: GroupItem): Look {
  const look = inControl(outer, item);
  const { opacityTimeline, blendMode, raised } = item;
  const opacity = opacityTimeline?.last ?? item.opacity ?? 1;
  if (!raised && (!look.hasInk || (opacity === 1 && !opacityTimeline && !blendMode))) return look;
  const fade =
    (look.fade ?? opacityTimeline) &&
    (look.fade ?? Timeline.still(look.opacity)).combine(
      opacityTimeline ?? Timeline.still(opacity),
      (outer, own) => outer * own,
    );
  const hasInk = look.hasInk || raised === 'wholly';
  return {
    ...look,
    opacity: look.opacity * opacity,
    fade,
    blendMode: blendMode ?? look.blendMode,
    hasInk,
  };
}

export const isSameLook = (a: Look, b: Look): boolean =>
  a === b ||
  (a.opacity === b.opacity &&
    a.fade === b.fade &&
    a.blendMode === b.blendMode &&
    a.hasInk === b.hasInk &&
    a.control === b.control);

/** With more, it costs the browser too much to fade each by itself. */
const MOST_FADED_LEAVES = 32;

function countLeaves(item: Item, count = 0): number {
  if (item.kind !== 'group' && item.kind !== 'scroll') return count + 1;
  for (const child of childrenOf(item))
    if (count <= MOST_FADED_LEAVES) count = countLeaves(child.item, count);
  return count;
}

/**
 * Whether a large item fades in or out as one picture. On the way its parts do not show through
 * each other, as they otherwise would, but at both ends it looks the same.
 */
export const fadesAsWhole = (item: Item, { fade, hasInk }: Look): boolean =>
  fade !== undefined &&
  hasInk &&
  fade.end < Infinity &&
  [-Infinity, fade.end].every((time) => Number.isInteger(fade.at(time))) &&
  countLeaves(item) > MOST_FADED_LEAVES;

export const opaque = (look: Look): Look =>
  look.opacity === 1 && !look.fade ? look : { ...look, opacity: 1, fade: undefined };

export const withoutBlending = (look: Look): Look =>
  look.blendMode === 'normal' ? look : { ...look, blendMode: 'normal' };

export function writeLook(box: Box, { opacity, fade, blendMode }: Look): void {
  box.animate(OPACITY, fade);
  box.style('opacity', opacity === 1 ? '' : String(opacity));
  box.style('mix-blend-mode', blendMode === 'normal' ? '' : BLEND_MODES[blendMode]);
}
