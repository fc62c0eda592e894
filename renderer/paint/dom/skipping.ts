import { scrolledContent, type Child, type ItemKey, type ScrollItem } from '../../display/index.js';
import { moveRect, ORIGIN, rectAt, rectsTouch, type Rect } from '../../values/index.js';
import type { Box } from './box.js';

/**
 * Lets the browser leave groups out of its own layout and painting while they are out of sight. It
 * would notice a frame late that one has come into sight, so it is told of those.
 */
export class Skipping {
  private readonly inSight = new WeakMap<ItemKey, readonly Box[]>();
  private isInUse = false;

  constructor(private readonly boxOf: (key: ItemKey) => Box | undefined) {}

  write(box: Box, isAllowed: boolean): void {
    this.isInUse = true;
    box.attribute('class', isAllowed ? 'quoin-skippable' : undefined);
  }

  /** Call once a scroll view's content is written. */
  follow(scroll: ScrollItem): void {
    if (!this.isInUse) return;
    const content = scrolledContent(scroll);
    const found = content ? this.find(content, rectAt(ORIGIN, scroll.size)) : [];
    for (const box of this.inSight.get(scroll.key) ?? []) {
      if (!found.includes(box)) box.style('content-visibility', '');
    }
    for (const box of found) box.style('content-visibility', 'visible');
    this.inSight.set(scroll.key, found);
  }

  private find({ item, x, y }: Child, outer: Rect): Box[] {
    const visible = moveRect(outer, -x, -y);
    if (item.kind !== 'group' || !rectsTouch(item.bounds, visible)) return [];
    const inner = item.children.flatMap((child) => this.find(child, visible));
    const own = item.isSkippable && item.key && this.boxOf(item.key);
    return own ? [own, ...inner] : inner;
  }
}
