import {
  child,
  hasBlending,
  isBeyondCanvas,
  isIsolated,
  type Frame,
  type GroupItem,
  type Item,
  type ItemKey,
  type ScrollItem,
} from '../../display/index.js';
import { hasPageLayout, intersectRect, ORIGIN, type Rect } from '../../values/index.js';
import { wakeBitmapsIn } from '../canvas/bitmap.js';
import { rememberKey, type Painter } from '../painter.js';
import { residualOf, snapFrame } from '../snap.js';
import { Box } from './box.js';
import { Compositor } from './compositor.js';
import { drawMasked, writeEffect } from './effect-element.js';
import { flatten, type Entry } from './flatten.js';
import { tagOf, writeLeaf, writeTextGroup } from './leaf-element.js';
import {
  fadesAsWhole,
  INKED,
  isSameLook,
  opaque,
  UNSEEN,
  withoutBlending,
  writeLook,
} from './look.js';
import { writePin } from './pin-element.js';
import { LONGEST_ELEMENT } from './scroll-track.js';
import type { Scroller } from './scroller.js';
import { Scrollers } from './scrollers.js';
import { keepingSelection } from './selection.js';
import { writeElement } from './semantic-element.js';
import { createElement } from './shape-element.js';
import { boxShadowOf, groupFillOf, soleTextOf, writeGroupFill } from './shared-element.js';
import { Skipping } from './skipping.js';
import { adoptStyleSheet } from './style-sheet.js';
import { syncChildren } from './sync-children.js';
import { WaitingTexts } from './waiting-texts.js';

interface Painted {
  readonly box: Box;
  readonly tag: string;
  /** Whether it is a group that shows its one text itself. */
  readonly holdsText: boolean;
  last?: Entry;
  scale?: number;
  /** What a scroll view's content was last written from. */
  filled?: unknown[];
}

const REACH = 2 * LONGEST_ELEMENT;
const LIMITS = { x: -REACH, y: -REACH, width: 2 * REACH, height: 2 * REACH };

/** A view around a very long list is cut down to the part that can be scrolled to. */
const withinLimits = (frame: Rect): Rect =>
  frame.width + frame.height > REACH ? intersectRect(frame, LIMITS) : frame;

const movesByFrame = (item: Item) => item.kind === 'text' || (item.kind === 'group' && !item.pin);

/** Such an element must let the browser's pointer through its empty parts, as a view does. */
const isMereWrapper = ({ element, responder, isSkippable }: GroupItem) =>
  !responder &&
  !isSkippable &&
  (!element || (!element.connect && Object.keys(element.attributes).length === 0));

/** Whether an item that has moved lies on the pixel grid as it did, so that nothing in it changes. */
function hasSameFit(last: Entry, entry: Entry, frame: Rect, scale: number): boolean {
  const before = withinLimits(snapFrame(last.x, last.y, last.item.size, scale));
  const was = residualOf(last, before);
  const is = residualOf(entry, frame);
  const isSameResidual = Math.abs(was.x - is.x) + Math.abs(was.y - is.y) < 1e-9;
  return isSameResidual && before.width === frame.width && before.height === frame.height;
}

/**
 * Paints with absolutely positioned elements, which it keeps from frame to frame. Without ink it
 * makes the layer over a canvas: only the text, unseen, and the elements that mean something.
 */
export class DomPainter implements Painter {
  /** Whether any frame so far has held an embedded element. */
  private hasEmbedded = false;
  private hasBitmaps = false;
  /** Whether any has held something that a canvas cannot show. */
  needsElements = false;
  /** Apart from the DOM's own structure, so that an element survives a change of its ancestors. */
  private readonly painted = new WeakMap<ItemKey, Painted>();
  private readonly compositor: Compositor;
  private readonly scrolling = new Scrollers();
  private readonly skipping = new Skipping((key) => this.painted.get(key)?.box);
  private readonly moved = new Set<Element>();
  /** Each with the parent that no longer wants it. */
  private readonly discarded = new Map<Element, Element>();
  /** What waits for the end of the frame. */
  private readonly afterwards: (() => void)[] = [];
  private readonly waiting = new WaitingTexts((entries) => {
    keepingSelection(this.container, () => entries.forEach((entry) => this.update(entry)));
  });
  private scale = 1;
  /** Where nothing is drawn, as in jsdom, each shape and text keeps an element for tests to read. */
  private sharesElements = false;

  constructor(
    private readonly container: HTMLElement,
    private readonly hasInk = true,
  ) {
    this.compositor = new Compositor(!hasInk);
    // Views blend with each other and not with the page, as on a canvas.
    container.style.setProperty('isolation', 'isolate');
  }

  paint(frame: Frame, scale: number): void {
    const { item } = frame;

    this.scale = scale;
    this.sharesElements = this.hasInk && hasPageLayout(this.container);
    adoptStyleSheet(this.container);
    this.waiting.beginFrame(!this.hasInk && hasPageLayout(this.container));

    this.fill(
      this.container,
      flatten(item ? [child(item)] : [], ORIGIN, this.hasInk ? INKED : UNSEEN),
    );
    for (const [stale, parent] of this.discarded) if (stale.parentNode === parent) stale.remove();
    this.discarded.clear();
    this.compositor.endFrame(this.container);
    this.scrolling.finish(this.container, this.moved);
    if (this.hasBitmaps) this.moved.forEach(wakeBitmapsIn);
    this.moved.clear();
    for (const work of this.afterwards.splice(0)) work();
  }

  scrollers(): Scroller[] {
    return this.scrolling.within(this.container);
  }

  finish(): void {
    this.waiting.flush();
  }

  dispose(): void {
    this.waiting.dispose();
    this.compositor.dispose();
    this.container.replaceChildren();
  }

  /** `backdrop` goes under the entries. */
  private fill(parent: Element, entries: readonly Entry[], backdrop?: Element): void {
    const withBackdrop = (elements: Element[]) => (backdrop ? [backdrop, ...elements] : elements);
    if (this.hasEmbedded) {
      // An embedded element must never leave the page: its new parent comes first, its old goes last.
      const elements = entries.map((entry) => this.paintedFor(entry).box.element);
      syncChildren(parent, withBackdrop(elements), this.moved, (stale) => {
        this.discarded.set(stale, parent);
      });
      for (const entry of entries) this.update(entry);
    } else {
      syncChildren(parent, withBackdrop(entries.map((entry) => this.update(entry))), this.moved);
    }
  }

  private update(entry: Entry): Element {
    const painted = this.paintedFor(entry);
    this.write(painted, entry);
    painted.box.move(entry.shift);
    return painted.box.element;
  }

  private write(painted: Painted, entry: Entry): void {
    const { item, x, y, look, rank } = entry;
    const { scale } = this;
    const { box, last } = painted;
    const isSame =
      last?.item === item &&
      last.isNarrower === entry.isNarrower &&
      isSameLook(last.look, look) &&
      painted.scale === scale;
    if (!this.hasInk) this.waiting.drop(box);

    if (isSame && last.x === x && last.y === y && last.rank === rank) return;
    if (item.kind === 'text' && this.waiting.takes(box, item, entry)) return;
    painted.last = entry;
    painted.scale = scale;

    if (item.kind === 'embedded' || (item.kind === 'group' && item.element)) {
      this.scrolling.mayHaveNewTabStops = true;
    }
    box.style('z-index', rank?.toString() ?? '');
    const frame = withinLimits(snapFrame(x, y, item.size, scale));
    if (isSame && movesByFrame(item) && hasSameFit(last, entry, frame, scale)) box.frame(frame);
    else if (item.kind === 'group' && painted.holdsText)
      writeTextGroup(box, item, entry, frame, scale);
    else if (item.kind === 'group') this.writeGroup(box, item, entry, frame);
    else if (item.kind === 'scroll') this.writeScroll(painted, item, entry, frame);
    else writeLeaf(box, item, entry, frame, scale);
    this.hasBitmaps ||=
      item.kind === 'drawing' ||
      item.kind === 'image' ||
      (item.kind === 'group' && item.mask !== undefined);
    this.needsElements ||= isBeyondCanvas(item);
    if (item.kind === 'embedded') {
      this.hasEmbedded = this.needsElements = true;
      const fit = { residual: residualOf(entry, frame), scale };
      this.afterwards.push(() => item.key.didPaint(frame, fit));
    }
  }

  private writeGroup(box: Box, item: GroupItem, entry: Entry, frame: Rect): void {
    const holder = item.pin ? writePin(box, frame, item.pin) : box;
    if (!item.pin) box.frame(frame);
    if (item.element) writeElement(holder, item.element);

    const { mask } = item;
    const residual = residualOf(entry, frame);
    const boxShadow = this.sharesElements && entry.look.hasInk ? boxShadowOf(item) : undefined;
    const look = writeEffect(holder, item, frame, entry.look, boxShadow);
    const picture =
      mask && entry.look.hasInk ? drawMasked(holder, item, mask, residual, this.scale) : undefined;
    const entries = flatten(item.children, residual, look, frame.width);
    const hasRanks = entries[0]?.rank !== undefined;
    const own = this.sharesElements ? groupFillOf(item, entries[0], residual) : undefined;
    writeGroupFill(box, own);
    if (!item.pin)
      box.attribute('data-quoin-passing', !own && isMereWrapper(item) ? '' : undefined);
    const fill = () => this.fill(holder.element, own ? entries.slice(1) : entries, picture);
    if (this.hasInk) fill();
    else this.waiting.within(item.element, fill);
    // Skipping also isolates a group, and clips it with a margin for letters and focus rings.
    if (item.isSkippable) this.skipping.write(holder, !this.hasEmbedded && !hasBlending(item));
    holder.style('isolation', hasRanks || isIsolated(item) ? 'isolate' : '');
  }

  private writeScroll(painted: Painted, item: ScrollItem, entry: Entry, frame: Rect): void {
    const { box } = painted;
    const scroller = this.scrolling.of(box.element, item);
    box.frame(frame);
    box.attribute('class', 'quoin-scroll');
    box.style('isolation', 'isolate');
    const takesOpacity = fadesAsWhole(item, entry.look);
    writeLook(box, takesOpacity ? entry.look : opaque(entry.look));
    const look = withoutBlending(takesOpacity ? opaque(entry.look) : entry.look);
    const shift = scroller.write(item);
    const residual = residualOf(entry, frame);
    const origin = { x: shift.x + residual.x, y: shift.y + residual.y };
    // Plain scrolling changes none of these, and so touches no element inside.
    const { content } = item;
    const filled = [
      content?.item,
      content?.x,
      content?.y,
      item.size.width,
      origin.x,
      origin.y,
      look.opacity,
      look.fade,
      look.hasInk,
      this.scale,
    ];
    if (!painted.filled?.every((value, index) => value === filled[index])) {
      painted.filled = filled;
      this.fill(
        scroller.plane.element,
        flatten(content ? [content] : [], origin, look, item.size.width),
      );
    }
    this.skipping.follow(item);
  }

  private paintedFor({ item, key }: Entry): Painted {
    const tag = tagOf(item);
    const holdsText = this.sharesElements && soleTextOf(item) !== undefined;
    let painted = this.painted.get(key);
    if (painted?.tag !== tag || painted.holdsText !== holdsText) {
      painted = {
        box: new Box(createElement(this.container.ownerDocument, tag), this.compositor),
        tag,
        holdsText,
      };
      this.painted.set(key, painted);
      rememberKey(painted.box.element, key);
    }
    return painted;
  }
}
