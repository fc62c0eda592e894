import {
  child,
  childrenOf,
  group,
  roundedBox,
  scrolledContent,
  shape,
  wrap,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import type { Layer } from '../../renderer/layout/index.js';
import { DomPainter, TopLayer } from '../../renderer/paint/index.js';
import {
  centerOf,
  displayScaleKey,
  hasPageLayout,
  IDENTITY,
  isRightToLeft,
  ORIGIN,
  rectAt,
  resolveColor,
  ZERO_SIZE,
  type Point,
  type Size,
} from '../../renderer/values/index.js';
import { liftedIn } from '../editing/on-move.js';

/** The view as it was when it was picked up, and where the pointer holds it. */
interface Snapshot {
  readonly content: Item;
  readonly grip: Point;
  /** A row has no background of its own, and would hide what it is dragged over. */
  readonly isRow: boolean;
}

/** Room for the shadow, and for the cards that stand for further items. */
const MARGIN = 32;
const CARD_STEP = 5;
const OPACITY = 0.9;
/** A row is cut to this width, and hangs this far under the pointer. */
const ROW_WIDTH = 280;
const ROW_GAP = 14;

const cardOutline = (size: Size) => roundedBox(rectAt(ORIGIN, size), [10, 10, 10, 10], 'circular');

/** Only the look of an item. Its controls, fields and scroll views belong to the view itself. */
function pictureOf(item: Item): Item {
  if (item.kind === 'embedded') return group(item.size, []);
  if (item.kind !== 'group' && item.kind !== 'scroll') return item;
  const copy = (each: Child) => ({ ...each, item: pictureOf(each.item) });
  if (item.kind === 'scroll') {
    const content = scrolledContent(item);
    return group(item.size, content ? [copy(content)] : [], { key: item.key, clip: 'rectangle' });
  }
  const { element, ...look } = { ...item };
  delete look.responder;
  const key = element?.key ?? item.key;
  return { ...look, ...(key && { key }), children: childrenOf(item).map(copy) };
}

/** Shows what is dragged over all of the page, where no Host clips it. */
export class DragPreview {
  private readonly parts: { layer: TopLayer; painter: DomPainter } | undefined;
  private readonly keys = { front: {}, cards: [{}, {}, {}] };
  private last: { content: Item; item: Item } | undefined;

  /** `shown` is a function for the app's own preview, which may change. */
  constructor(
    private readonly source: Layer,
    host: HTMLElement,
    private readonly count: number,
    private readonly shown: Snapshot | (() => Item | undefined),
  ) {
    // Where nothing is drawn, a second copy of its text would only mislead a test's queries.
    if (!hasPageLayout(host)) return;
    const layer = new TopLayer(host, () => undefined);
    layer.container.setAttribute('data-quoin-untouchable', '');
    this.parts = { layer, painter: new DomPainter(layer.container) };
  }

  moveTo({ x, y }: Point): void {
    const { parts, shown } = this;
    const content = typeof shown === 'function' ? shown() : shown.content;
    if (!parts || !content) return;
    const grip = this.gripIn(content.size);
    if (this.last?.content !== content) this.last = { content, item: this.paint(content) };
    const { item } = this.last;
    const frame = { size: item.size, item };
    const scale = this.source.environment.get(displayScaleKey);
    const inWindow = { x: x - grip.x - MARGIN, y: y - grip.y - MARGIN };
    // At level 0 it is inert, so the pointer finds what lies under it.
    parts.layer.place(
      { frame, transform: IDENTITY, inWindow, level: 0, isModeless: true },
      ZERO_SIZE,
      scale,
    );
    parts.painter.paint(frame, scale);
  }

  dispose(): void {
    this.parts?.painter.dispose();
    this.parts?.layer.dispose();
  }

  private get isRow(): boolean {
    return 'isRow' in this.shown && this.shown.isRow;
  }

  private gripIn(size: Size): Point {
    const { shown } = this;
    if (typeof shown === 'function') return centerOf(rectAt(ORIGIN, size));
    return shown.isRow ? { x: Math.min(size.width, ROW_WIDTH) / 2, y: -ROW_GAP } : shown.grip;
  }

  private paint(content: Item): Item {
    const { count, keys, isRow } = this;
    const { environment } = this.source;
    const { width, height } = content.size;
    const size = { width: isRow ? Math.min(width, ROW_WIDTH) : width, height };
    const picture = [
      child(pictureOf(content), isRightToLeft(environment) ? size.width - width : 0),
    ];
    const cards = keys.cards
      .slice(0, count > 1 ? count : Number(isRow))
      .map((key, index) => child(this.paintCard(key, size), index * CARD_STEP, index * CARD_STEP));
    const effect =
      cards.length > 0 ? { clip: cardOutline(size) } : { filter: liftedIn(environment) };
    const front = child(group(size, picture, { key: keys.front, ...effect }));
    const stack = group(size, [...cards.toReversed(), front], { opacity: OPACITY });
    const whole = { width: size.width + 2 * MARGIN, height: size.height + 2 * MARGIN };
    return group(whole, [child(stack, MARGIN, MARGIN)]);
  }

  private paintCard(key: object, size: Size): Item {
    const { environment } = this.source;
    const card = shape(
      key,
      size,
      cardOutline(size),
      resolveColor('secondaryGroupedBackground', environment),
    );
    return wrap(size, card, { key: card, filter: liftedIn(environment) });
  }
}
