import type { Point, Rect, Size } from '../values/geometry.js';
import type { Transform } from '../values/transform.js';
import type { DrawingItem } from './marks.js';
import type { Responder } from './responder.js';
import type { Pin, ScrollItem } from './scroll-item.js';
import type { ShapeItem } from './shape-item.js';
import type { TextItem } from './text-item.js';

/**
 * The display list is a tree of items, each in its own coordinates. Items never change: a view
 * that looks as it did hands out the same item again, which is how painters skip it.
 */
export type Item = GroupItem | ShapeItem | TextItem | DrawingItem | ScrollItem;

/** All that one Host shows. */
export interface Frame {
  readonly size: Size;
  readonly item: Item | undefined;
}

/** Stays the same for as long as an item stands for the same view. */
export type ItemKey = object;

/** An item, and where it lies in its group. */
export interface Child extends Point {
  readonly item: Item;
  /** Higher ones are painted later. Equal ones are painted in order. */
  readonly z: number;
}

/** The real element that stands for a group, for assistive technology, the keyboard and tests. */
export interface ElementSpec {
  readonly key: ItemKey;
  readonly tag: 'div' | 'button';
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export interface GroupTraits {
  /** Applies to each shape and text inside by itself, as in SwiftUI. */
  readonly opacity?: number;
  readonly element?: ElementSpec;
  readonly responder?: Responder;
  /** Whether input passes through it. */
  readonly isInert?: boolean;
  /** A group with any of the traits below needs a key, since the DOM painter gives it an element. */
  readonly key?: ItemKey;
  /** From the coordinates of the children to the group's own. */
  readonly transform?: Transform;
  readonly pin?: Pin;
}

export interface GroupItem extends GroupTraits {
  readonly kind: 'group';
  readonly size: Size;
  /** The frame and whatever reaches out of it, as they are shown. */
  readonly bounds: Rect;
  /** In reading order. */
  readonly children: readonly Child[];
}
