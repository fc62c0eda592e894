import { child } from '../../display/build.js';
import type { Child, Frame, GroupItem, Item, ItemKey } from '../../display/items.js';
import { ORIGIN, type Point } from '../../values/geometry.js';
import { rememberKey, type Painter } from '../painter.js';
import { snapFrame } from '../snap.js';
import { Box } from './box.js';
import { writeDrawing } from './drawing-element.js';
import { flatten, type Entry } from './flatten.js';
import { createElement, shapeTag, writeShape } from './shape-element.js';
import { adoptStyleSheet } from './style-sheet.js';
import { keepingFocus, syncChildren } from './sync-children.js';
import { writeText } from './text-element.js';

interface Painted {
  readonly box: Box;
  readonly tag: string;
  last?: Entry & { scale: number };
}

function tagOf(item: Item): string {
  if (item.kind === 'group') return item.element?.tag ?? 'div';
  if (item.kind === 'shape') return shapeTag(item);
  return item.kind === 'drawing' ? 'canvas' : 'div';
}

/**
 * Paints with absolutely positioned elements, which it keeps from frame to frame. Without ink it
 * makes the layer over a canvas: only the text, unseen, and the elements that mean something.
 */
export class DomPainter implements Painter {
  /** Apart from the DOM's own structure, so that an element survives a change of its ancestors. */
  private readonly painted = new WeakMap<ItemKey, Painted>();
  private scale = 1;

  constructor(
    private readonly container: HTMLElement,
    private readonly hasInk = true,
  ) {}

  paint({ item }: Frame, scale: number): void {
    this.scale = scale;
    adoptStyleSheet(this.container);
    keepingFocus(this.container, () => {
      this.fill(this.container, item ? [child(item)] : [], ORIGIN, 1);
    });
  }

  dispose(): void {
    this.container.replaceChildren();
  }

  private readonly keyOf = (item: Item): ItemKey | undefined => {
    if (item.kind === 'group') return item.element?.key;
    const isSeen = this.hasInk && (item.kind !== 'shape' || item.paint.alpha > 0);
    return isSeen || item.kind === 'text' ? item.key : undefined;
  };

  /** Returns whether the children needed a z-index. */
  private fill(parent: Element, children: readonly Child[], origin: Point, opacity: number) {
    const entries = flatten(children, origin, opacity, this.keyOf);
    const elements = entries.map((entry) => this.update(entry));
    syncChildren(parent, elements);
    return entries[0]?.rank !== undefined;
  }

  private update(entry: Entry): Element {
    const { item, x, y, opacity, rank } = entry;
    const { scale, hasInk } = this;
    const painted = this.paintedFor(entry);
    const { box, last } = painted;
    const isSame = last?.item === item && last.opacity === opacity && last.scale === scale;
    if (isSame && last.x === x && last.y === y && last.rank === rank) return box.element;
    painted.last = { ...entry, scale };

    const frame = snapFrame(x, y, item.size, scale);
    const residual = { x: x - frame.x, y: y - frame.y };
    if (item.kind === 'drawing') writeDrawing(box, item, entry, scale);
    else if (item.kind !== 'shape') box.frame(frame);
    // A hairline is the one box in which half a point shows.
    else box.exactFrame(frame, scale, Math.min(frame.width, frame.height) < 1);
    box.style('z-index', rank?.toString() ?? '');
    if (item.kind === 'group') this.writeGroup(box, item, residual, opacity);
    else box.style('opacity', opacity === 1 || !hasInk ? '' : String(opacity));
    if (item.kind === 'text') writeText(box, item, { residual, scale, hasInk });
    if (item.kind === 'shape') writeShape(box, item);
    return box.element;
  }

  private writeGroup(box: Box, item: GroupItem, residual: Point, opacity: number): void {
    const { tag, attributes = {} } = item.element ?? {};
    box.attribute('class', tag === 'button' ? 'quoin-control' : undefined);
    for (const [name, value] of Object.entries(attributes)) box.attribute(name, value);
    const hasRanks = this.fill(box.element, item.children, residual, opacity);
    box.style('isolation', hasRanks ? 'isolate' : '');
  }

  private paintedFor({ item, key }: Entry): Painted {
    const tag = tagOf(item);
    let painted = this.painted.get(key);
    if (painted?.tag !== tag) {
      painted = { box: new Box(createElement(this.container.ownerDocument, tag)), tag };
      this.painted.set(key, painted);
      rememberKey(painted.box.element, key);
    }
    return painted;
  }
}
