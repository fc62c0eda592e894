import { Timer } from '../../renderer/input/index.js';
import { frameIn, Layer, locate, transformTo } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import {
  at,
  clamp,
  IDENTITY,
  invert,
  ORIGIN,
  rectAt,
  transformPoint,
  ZERO_SIZE,
  type Point,
} from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';
import { type RowLayer } from '../groups/group-layers.js';
import { rowIn } from '../lists/row-layer.js';
import { edgeScrollStep } from './edge-scrolling.js';
import { ROW_MOTION } from './row-items.js';

/** How far a dragged row may go past the ends of its ForEach. */
const OVERSHOOT = 8;

/** Where the rows of an item lie in their list. */
function spanOf({ node }: RowLayer): { top: number; height: number } {
  const [first, last] = [node.subviews[0], node.subviews.at(-1)].map((row) => row && locate(row));
  return first && last
    ? { top: first.y, height: last.y + last.size.height - first.y }
    : { top: 0, height: 0 };
}

/** One item on its way to another place among those of its ForEach, which may change meanwhile. */
export class RowDrag {
  to: number;
  /** How far the item is from its place. */
  private lift = 0;
  private items: readonly RowLayer[] = [];
  /** How far the finger is past the first place or the last. */
  private excess = 0;
  private revision = -1;
  private readonly grip: number;
  private readonly timer = new Timer();

  /** `row` is the one with the handle, and `findItems` gives the items that are built. */
  constructor(
    private readonly row: Layer,
    readonly item: RowLayer,
    private finger: Point,
    private readonly findItems: () => RowLayer[],
  ) {
    this.to = this.from;
    this.grip = this.fingerInList - spanOf(item).top;
    // A lazy list must not unmount it when it scrolls away.
    nodeOf(row).tree.presenters.add(nodeOf(row));
    this.tick();
  }

  get from(): number {
    return this.item.props.index;
  }

  get isGone(): boolean {
    return locate(this.row) === undefined;
  }

  /** How far an item is lifted, or has made way. */
  shiftOf(item: RowLayer): number {
    if (item === this.item) return this.lift;
    if (!this.items.includes(item)) return 0;
    const { index } = item.props;
    if (index > this.from && index <= this.to) return -spanOf(this.item).height;
    return index < this.from && index >= this.to ? spanOf(this.item).height : 0;
  }

  follow(finger = this.finger): void {
    if (this.isGone) return;
    const { tree } = this.row.node;
    const items = (this.items = this.findItems());
    const own = spanOf(this.item);
    const last = spanOf(at(items, items.length - 1));
    this.finger = finger;
    const top = clamp(
      this.fingerInList - this.grip,
      spanOf(at(items, 0)).top - OVERSHOOT,
      last.top + last.height - own.height + OVERSHOOT,
    );
    this.lift = top - own.top;
    this.excess = this.fingerInList - this.grip - top;

    // Another item makes way once the edge that leads has passed its middle.
    const isPassed = (item: RowLayer) => {
      const span = spanOf(item);
      const middle = span.top + span.height / 2;
      return item.props.index < this.from ? top < middle : top + own.height > middle;
    };
    const passed = this.lift < 0 ? items.find(isPassed) : items.findLast(isPassed);
    const index = passed?.props.index ?? this.from;
    this.repaint(this.revision === tree.revision ? [this.item] : items);
    tree.refresh();
    this.revision = tree.revision;
    if (index === this.to) return;
    withAnimation(ROW_MOTION, () => {
      this.to = index;
      this.repaint();
    });
  }

  repaint(items = this.items): void {
    for (const { node } of items) for (const row of node.subviews) rowIn(row)?.repaint();
  }

  end(): void {
    this.timer.stop();
    nodeOf(this.row).tree.presenters.delete(nodeOf(this.row));
  }

  private get fingerInList(): number {
    const list = this.row.node.container ?? this.row;
    return transformPoint(this.finger, invert(transformTo(list)) ?? IDENTITY).y;
  }

  private readonly tick = () => {
    this.timer.start(0, this.tick);
    if (this.lift === 0 || this.isGone) return;
    if (this.revision !== this.row.node.tree.revision) this.follow();
    this.scrollAtEdges();
  };

  private scrollAtEdges(): void {
    const [scroller] = scrollersAround(this.row);
    const frame = scroller && frameIn(scroller);
    if (!frame) return;
    const { contentOffset, contentInsets, edgeDistances } = scroller.geometry;
    const [top, bottom] = [
      frame.y + contentInsets.top,
      frame.y + frame.height - contentInsets.bottom,
    ];
    const step = clamp(
      edgeScrollStep(this.finger.y, top, bottom),
      -edgeDistances.top,
      edgeDistances.bottom,
    );
    if (step === 0 || step * this.excess > 0) return;
    const goal = rectAt({ x: 0, y: contentOffset.y + step }, ZERO_SIZE);
    scroller.scrollTo({ rect: () => goal, anchor: ORIGIN });
    scroller.node.tree.refresh();
    this.follow();
  }
}
