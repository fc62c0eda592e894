import {
  child,
  group,
  shape,
  shifted,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import { locate, playedValue, transformTo, type Layer } from '../../renderer/layout/index.js';
import {
  centerOf,
  colorOf,
  IDENTITY,
  insetRect,
  invert,
  isRightToLeft,
  isSameSize,
  ORIGIN,
  rectAt,
  rectContains,
  resolveStyle,
  transformPoint,
  unionRect,
  ZERO_SIZE,
  type Point,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { stringsIn } from '../core/strings.js';
import { holdScrolling } from '../editing/edge-scrolling.js';
import { editedItem } from '../editing/row-items.js';
import { RangeLayer, type RowLayer } from '../groups/group-layers.js';
import { DestinationLayer, type DestinationProps, type Drop } from './destination-layer.js';
import type { Drag, DropLayer, DropTarget } from './drag.js';
import { holds } from './dragged-rows.js';
import { itemsPerLine, nearestSlot, shiftOf, type Slot } from './slots.js';

const LINE_WIDTH = 2;

function insertionIn(layer: Layer | undefined, props: unknown): InsertionLayer | undefined {
  return layer instanceof InsertionLayer && layer.props === props
    ? layer
    : layer && insertionIn(layer.wrapped, props);
}

/** The slots of each ForEach, for as long as its layout stands. */
const known = new WeakMap<object, { revision: number; slots: readonly ItemSlot[] }>();

interface ItemSlot extends Slot {
  readonly item: RowLayer;
  readonly layer: InsertionLayer;
}

/** Goes around each view of a ForEach that takes drops between its items. They all share their props. */
export class InsertionLayer extends DestinationLayer<DestinationProps & { depth: number }> {
  private readonly lineKey = {};

  override isPartOf(other: DropLayer | undefined): boolean {
    return other?.props === this.props;
  }

  override get itemsPerLine(): number {
    return itemsPerLine(this.slots);
  }

  override targetAt(inHost: Point, drag: Drag): DropTarget | undefined {
    const { slots } = this;
    const point = transformPoint(
      inHost,
      invert(transformTo(this.node.container ?? this)) ?? IDENTITY,
    );
    const slot = nearestSlot(slots, point);
    if (
      !slot ||
      !rectContains(insetRect(slots.map(({ frame }) => frame).reduce(unionRect), -1), point)
    )
      return undefined;
    const middle = centerOf(slot.frame);
    const isPast = this.isVertical
      ? point.y > middle.y
      : point.x > middle.x !== isRightToLeft(this.environment);
    const lifted = this.liftedSlot(drag);
    return {
      layer: slot.layer,
      location: ORIGIN,
      side: (lifted ? slot.index > lifted.index : isPast) ? 'after' : 'before',
    };
  }

  protected override takesOwnView(): boolean {
    return this.item !== undefined;
  }

  protected override deliver(items: unknown[], { target, drag }: Drop): void {
    const gap = (this.item?.props.index ?? 0) + (target.side === 'after' ? 1 : 0);
    const dragged = this.draggedIndices(drag);
    const index = gap - dragged.filter((each) => each < gap).length;
    if (dragged.length === items.length && dragged.every((each, offset) => each === index + offset))
      return;
    holdScrolling(this);
    this.props.handler(items as never[], index as never);
  }

  protected override paintAtRest(content: Item): Item {
    return group(content.size, [this.shift(content, ORIGIN)]);
  }

  protected override paintInDrag(content: Item, size: Size, drag: Drag, name: string): Item {
    const { slots, item } = this;
    const own = slots.find((slot) => slot.item === item);
    const lifted = this.liftedSlot(drag);
    const target = this.isPartOf(drag.target?.layer) ? drag.target : undefined;
    const goal = slots.find(({ layer }) => layer === target?.layer);
    const axis = this.node.container?.axis;
    const children = [
      this.shift(content, own && lifted && goal ? shiftOf(own, lifted, goal, slots, axis) : ORIGIN),
    ];
    if (!lifted && target?.layer === this)
      children.push(this.paintLine(size, target.side === 'after'));
    if (drag.usesFocus && own?.layer === this) {
      const { insertBefore, insertAfter, cancel } = stringsIn(this.environment);
      const isAfter = lifted !== undefined && own.index > lifted.index;
      if (!isAfter)
        children.push(
          this.paintButton('before', own === lifted ? cancel : insertBefore(name), size),
        );
      if (isAfter || (!lifted && own.index === this.count - 1))
        children.push(this.paintButton('after', insertAfter(name), size));
    }
    return group(size, children);
  }

  private shift(content: Item, by: Point): Child {
    return shifted(child(content), playedValue(this, 'shift', by, 'motion'));
  }

  private paintLine({ width, height }: Size, isAfter: boolean): Child {
    const { isVertical, environment } = this;
    const size = isVertical ? { width, height: LINE_WIDTH } : { width: LINE_WIDTH, height };
    const line = shape(this.lineKey, size, 'rectangle', colorOf(resolveStyle('tint', environment)));
    if (isVertical) return child(line, 0, isAfter ? height - LINE_WIDTH : 0);
    return child(line, isAfter === isRightToLeft(environment) ? 0 : width - LINE_WIDTH, 0);
  }

  private get item(): RowLayer | undefined {
    return editedItem(this, this.props.depth);
  }

  private get range(): RangeLayer | undefined {
    const base = this.item?.node.parent?.base;
    return base instanceof RangeLayer ? base : undefined;
  }

  private get count(): number {
    return this.range?.props.count ?? this.slots.length;
  }

  /** Whether one item follows another downwards. */
  private get isVertical(): boolean {
    const axis = this.node.container?.axis;
    const [first, second] = this.slots.map(({ frame }) => centerOf(frame));
    if (axis || !first || !second) return axis !== 'horizontal';
    return this.itemsPerLine === 1 && first.y !== second.y;
  }

  /** Those of the items that are built, in order. */
  private get slots(): readonly ItemSlot[] {
    const { revision } = this.node.tree;
    const last = known.get(this.props);
    if (last?.revision === revision) return last.slots;
    const slots = (this.item?.node.parent?.members() ?? []).flatMap(({ subviews }) => {
      const layer = insertionIn(subviews[0], this.props);
      const item = layer?.item;
      if (!item) return [];
      const frames = subviews
        .map(locate)
        .map((placed): Rect => rectAt(placed ?? ORIGIN, placed?.size ?? ZERO_SIZE));
      return { item, layer, index: item.props.index, frame: frames.reduce(unionRect) };
    });
    known.set(this.props, { revision, slots });
    return slots;
  }

  /** The slot of the one item that is dragged, if the others can make way for it. Else a line shows the place. */
  private liftedSlot({ payloads: { source, ids } }: Drag): ItemSlot | undefined {
    const { slots } = this;
    const lifted = ids ? undefined : slots.find(({ item }) => holds(item, source));
    const canSwap =
      lifted &&
      (this.node.container?.axis ?? slots.every(({ frame }) => isSameSize(frame, lifted.frame)));
    return canSwap ? lifted : undefined;
  }

  private draggedIndices({ payloads: { source, ids } }: Drag): number[] {
    const { range, slots } = this;
    if (!ids || source?.node.container !== this.node.container)
      return slots.filter(({ item }) => holds(item, source)).map(({ index }) => index);
    const idAt = (index: number) => range?.props.idAt(index) ?? slots[index]?.item.props.id ?? '';
    return [...Array(this.count).keys()].filter((index) => ids.has(idAt(index)));
  }
}
