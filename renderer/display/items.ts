import type { Path, Point, Projection, Rect, Rgba, Size, Transform } from '../values/index.js';
import type { BlendMode } from './blending.js';
import type { EmbeddedItem } from './embedded-item.js';
import type { ImageItem } from './image-item.js';
import type { DrawingItem, Filter } from './marks.js';
import type { Recolor } from './recolor.js';
import type { Responder } from './responder.js';
import type { Pin, ScrollItem } from './scroll-item.js';
import type { ShapeItem } from './shape-item.js';
import type { TextItem } from './text-item.js';
import { Timeline } from './timeline.js';

/**
 * The display list is a tree of items, each in its own coordinates. Items never change: a view
 * that looks as it did hands out the same item again, which is how painters skip it.
 */
export type Item =
  GroupItem | ShapeItem | TextItem | DrawingItem | ImageItem | ScrollItem | EmbeddedItem;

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
  /** How far it is from its place over time. `x` and `y` include as much of that as holds now. */
  readonly shift?: Timeline<Point> | undefined;
}

/** The real element that stands for a group, for assistive technology, the keyboard and tests. */
export interface ElementSpec {
  readonly key: ItemKey;
  readonly tag: 'div' | 'form' | 'button' | 'a' | 'input' | 'textarea';
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The colour of its focus ring, unless that is the usual one. */
  readonly focusRing?: Rgba | 'none' | undefined;
  /** Is given the element each time that it is written. */
  readonly connect?: (element: HTMLElement) => void;
}

export interface TopLayerTraits {
  /** The group's place in the window, unless it moves with the Host. */
  readonly inWindow: Point | undefined;
  /** Rises with each presentation. It is 0 while all that is shown is on its way out. */
  readonly level: number;
  /** Whether the pointer reaches the page wherever no dialog or popup lies. */
  readonly isModeless: boolean;
}

interface PlainTraits {
  /** Applies to each shape and text inside by itself, as in SwiftUI. */
  readonly opacity?: number;
  readonly opacityTimeline?: Timeline<number> | undefined;
  /** So does this, down to the nearest group that is isolated. */
  readonly blendMode?: BlendMode;
  readonly element?: ElementSpec;
  readonly responder?: Responder;
  /**
   * A stretch of a link in a text, of which the first has the words. On a page the text's own element
   * is the link, so only a picture reads this.
   */
  readonly link?: { readonly href: string; readonly words: string | undefined } | undefined;
  /** Whether its frame holds all of it, so that a browser may pass over it while it is out of sight. */
  readonly isSkippable?: boolean;
  /** Whether the element around it cuts it off already. A clip of its own would keep materials from blurring the page. */
  readonly isCutByPage?: boolean;
  /** Whether input passes through it. */
  readonly isInert?: boolean;
  /** Set by the canvas painter, where elements over the canvas show some or all of the group. */
  readonly raised?: 'partly' | 'wholly';
  /** Set on the last child of a frame's item, to show it over all of the page. */
  readonly topLayer?: TopLayerTraits;
  readonly key?: ItemKey;
}

/** What a group can do to its children as a whole. A group has at most one of these. */
export interface GroupEffects {
  /** From the coordinates of the children to the group's own. */
  readonly transform?: Transform;
  /** The same, with perspective. */
  readonly projection?: Projection;
  /** The future of whichever of those two it has. */
  readonly transformTimeline?: Timeline<Transform | Projection> | undefined;
  readonly pin?: Pin;
  /** Nothing outside it is seen or takes input. A rectangle is the group's frame. */
  readonly clip?: Path | 'rectangle';
  /** Whether the inside of `clip` goes by the even-odd rule. */
  readonly eoFill?: boolean;
  readonly filter?: Filter;
  readonly recolor?: Recolor;
  /** The children show as far as this is opaque. It takes no input and is not read out. */
  readonly mask?: Child;
  /** Whether the children become one picture before any opacity or blending applies. */
  readonly isComposited?: boolean;
}

type Keyed = { readonly key: ItemKey } | { readonly element: ElementSpec };

/** A group with an effect needs a key, since the DOM painter gives it an element. */
export type GroupTraits = PlainTraits &
  ((GroupEffects & Keyed) | { readonly [Name in keyof GroupEffects]?: undefined });

export interface GroupItem extends PlainTraits, GroupEffects {
  readonly kind: 'group';
  readonly size: Size;
  /** The frame and whatever reaches out of it, as they are shown. */
  readonly bounds: Rect;
  /** In reading order. */
  readonly children: readonly Child[];
  /** Whether it, or anything in it, has a timeline. */
  readonly hasTimelines: boolean;
}
