import { callHandler, type InputProps, type ShownFrame } from '../../renderer/input/index.js';
import type { Layer } from '../../renderer/layout/index.js';
import type { Point } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import type { Identity } from '../core/identity.js';
import { ROW_MOTION } from '../editing/row-items.js';
import { pageOf } from '../files/page-of.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import type { Kind } from './transfer-type.js';

/** What is being dragged. */
export interface Payloads {
  readonly kind: Kind;
  /** As they were at the start. Those from outside the page are not known until the drop. */
  readonly items: readonly unknown[] | undefined;
  /** As they are now. */
  readonly readItems?: () => unknown[];
  /** The MIME types of files. */
  readonly contentTypes?: readonly string[];
  /** The view that was picked up, and the ids of the selected rows that go with it. */
  readonly source?: Layer;
  readonly ids?: ReadonlySet<Identity> | undefined;
}

/** Where a drop would land. */
export interface DropTarget {
  readonly layer: DropLayer;
  /** In that layer. */
  readonly location: Point;
  /** For a drop between the items of a ForEach. */
  readonly side?: 'before' | 'after';
}

export interface DropProps extends InputProps {
  readonly isTargeted: ((isTargeted: boolean) => void) | undefined;
}

const drags = new WeakMap<Document, Drag>();
const frames = new WeakMap<Document, Set<ShownFrame>>();

export const dragIn = (document: Document | undefined): Drag | undefined =>
  document && drags.get(document);

/** The frames of the Hosts in a document that take part in drag and drop. */
export function framesIn(document: Document): Set<ShownFrame> {
  if (!frames.has(document)) frames.set(document, new Set());
  return frames.get(document) ?? new Set();
}

/** A layer whose look depends on the drag that is under way. */
export abstract class DragAwareLayer<
  Props extends InputProps = InputProps,
> extends RowExtraLayer<Props> {
  override readonly fillsFrame = true;

  protected get drag(): Drag | undefined {
    return dragIn(pageOf(this));
  }

  followDrag(): void {
    this.recolor();
  }
}

/** A layer that takes drops. */
export abstract class DropLayer<Props extends DropProps = DropProps> extends DragAwareLayer<Props> {
  abstract accepts(drag: Drag): boolean;
  /** The target for a point of its Host. */
  abstract targetAt(point: Point, drag: Drag): DropTarget | undefined;
  /** The targets that a keyboard can go to, each with its button. */
  abstract buttons(): { target: DropTarget; element: HTMLElement }[];
  abstract receive(items: unknown[], target: DropTarget, drag: Drag): void;

  /** Whether the two stand for one destination, as the items of a ForEach do. */
  isPartOf(other: DropLayer | undefined): boolean {
    return other === this;
  }

  /** How many of its parts lie side by side. */
  get itemsPerLine(): number {
    return 1;
  }
}

/** The one drag of a document, whatever moves it: a pointer, the keyboard or the system. */
export class Drag {
  target: DropTarget | undefined = undefined;
  /** Is called after each frame of a Host that takes part. */
  onFrame: (() => void) | undefined = undefined;
  private readonly cleanups: ((isDropped: boolean) => unknown)[] = [];

  constructor(
    readonly document: Document,
    readonly payloads: Payloads,
    /** Whether the focus says where it is, so that each destination needs a button. */
    readonly usesFocus = false,
  ) {
    drags.get(document)?.end();
    drags.set(document, this);
    if (payloads.source) this.change();
  }

  get isOver(): boolean {
    return drags.get(this.document) !== this;
  }

  get layers(): DragAwareLayer[] {
    return [...framesIn(this.document)].flatMap(({ layers }) =>
      layers.filter((layer) => layer instanceof DragAwareLayer),
    );
  }

  onEnd(...cleanups: ((isDropped: boolean) => unknown)[]): void {
    this.cleanups.push(...cleanups);
  }

  aim(target: DropTarget | undefined): void {
    const last = this.target;
    if (this.isOver) return;
    this.target = target;
    if (target?.layer === last?.layer && target?.side === last?.side) return;
    if (!target?.layer.isPartOf(last?.layer)) {
      callHandler(last?.layer.props.isTargeted, false);
      callHandler(target?.layer.props.isTargeted, true);
    }
    this.change();
  }

  drop(): void {
    this.end(this.target && !this.isOver ? this.payloads.readItems?.() : []);
  }

  /** Without items, it is cancelled. */
  end(items: unknown[] = []): void {
    if (this.isOver) return;
    const { target } = this;
    const isTaken =
      items.length > 0 &&
      target !== undefined &&
      this.layers.includes(target.layer) &&
      target.layer.accepts(this);
    const receive = () =>
      isTaken && callHandler(() => target.layer.receive(items, target, this), undefined);
    for (const cleanup of this.cleanups) cleanup(isTaken);
    callHandler(target?.layer.props.isTargeted, false);
    // Items that have made way must go back in the same motion that takes them to their new places.
    this.change(() => {
      drags.delete(this.document);
      if (target?.side) receive();
    });
    if (!target?.side) receive();
  }

  private change(work?: () => void): void {
    const { layers } = this;
    withAnimation(ROW_MOTION, () => {
      work?.();
      for (const layer of layers) layer.followDrag();
    });
  }
}
