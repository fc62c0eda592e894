import {
  childrenOf,
  inPaintOrder,
  type Embedding,
  type Frame,
  type Item,
} from '../display/index.js';
import { ORIGIN, rectAt, rectsTouch, type Point, type Rect } from '../values/index.js';

/** Where a frame has an element whose content is not Quoin's. */
export interface Slot {
  readonly key: Embedding;
  readonly frame: Rect;
  /** Where the scroll view around it ends, if it is in one. */
  readonly bottom: number | undefined;
  /** Whether text is painted over it, as over a background. */
  isCovered: boolean;
}

export function slotsIn({ item }: Frame): Slot[] {
  const slots: Slot[] = [];
  function visit(each: Item, origin: Point, bottom: number | undefined): void {
    const frame = rectAt(origin, each.size);
    if (each.kind === 'embedded' && each.element.tag === 'div')
      slots.push({ key: each.key, frame, bottom, isCovered: false });
    if (each.kind === 'text')
      for (const slot of slots)
        slot.isCovered ||= slot.bottom === undefined && rectsTouch(slot.frame, frame);
    const end = each.kind === 'scroll' ? frame.y + frame.height : bottom;
    for (const child of inPaintOrder(childrenOf(each)))
      visit(child.item, { x: origin.x + child.x, y: origin.y + child.y }, end);
  }
  if (item) visit(item, ORIGIN, undefined);
  return slots;
}
