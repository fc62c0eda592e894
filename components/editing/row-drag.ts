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
import { ROW_MOTION } from './row-items.js';

/** Within this distance of its edges, a list scrolls under a dragged row. */
const EDGE = 48;
/** In points a frame. */
const FASTEST = 14;

/** One row on its way to another place among those of its ForEach. */
export class RowDrag {
  to: number;
  /** How far the row is from its place. */
  lift = 0;
  readonly height: number;
  private readonly grip: number;
  private readonly timer = new Timer();

  /** `rows` gives those that are built, with their indices. */
  constructor(
    readonly row: Layer,
    readonly from: number,
    private finger: Point,
    private readonly rows: () => { layer: Layer; index: number }[],
  ) {
    this.to = from;
    this.height = this.placeOf(row).height;
    this.grip = this.fingerInList - this.placeOf(row).y;
    // A lazy list must not unmount it when it scrolls away.
    nodeOf(row).tree.presenters.add(nodeOf(row));
    this.scrollAtEdges();
  }

  /** How far another row has made way. */
  shiftOf(index: number): number {
    if (index > this.from && index <= this.to) return -this.height;
    return index < this.from && index >= this.to ? this.height : 0;
  }

  follow(finger: Point): void {
    const { row } = this;
    this.finger = finger;
    const rows = this.rows();
    const tops = rows.map(({ layer }) => this.placeOf(layer).y);
    const last = this.placeOf(at(rows, rows.length - 1).layer);
    const top = clamp(
      this.fingerInList - this.grip,
      at(tops, 0) - 8,
      last.y + last.height - this.height + 8,
    );
    this.lift = top - this.placeOf(row).y;
    row.repaint();
    row.node.tree.refresh();

    const under = tops.findLastIndex((each) => each <= top + this.height / 2);
    const { index } = at(rows, Math.max(0, under));
    if (index === this.to) return;
    withAnimation(ROW_MOTION, () => {
      this.to = index;
      this.repaint();
    });
  }

  repaint(): void {
    for (const { layer } of this.rows()) layer.repaint();
  }

  end(): void {
    this.timer.stop();
    nodeOf(this.row).tree.presenters.delete(nodeOf(this.row));
  }

  private placeOf({ node }: Layer): { y: number; height: number } {
    const placement = locate(node.outermost);
    return { y: placement?.y ?? 0, height: placement?.size.height ?? 0 };
  }

  private get fingerInList(): number {
    const list = this.row.node.container ?? this.row;
    return transformPoint(this.finger, invert(transformTo(list)) ?? IDENTITY).y;
  }

  private readonly scrollAtEdges = () => {
    this.timer.start(0, this.scrollAtEdges);
    const [scroller] = scrollersAround(this.row);
    const frame = scroller && frameIn(scroller);
    if (!frame || this.lift === 0) return;
    const { contentOffset, contentInsets, edgeDistances } = scroller.geometry;
    const up = clamp(frame.y + contentInsets.top + EDGE - this.finger.y, 0, EDGE);
    const down = clamp(
      this.finger.y - frame.y - frame.height + contentInsets.bottom + EDGE,
      0,
      EDGE,
    );
    const step = clamp(((down - up) / EDGE) * FASTEST, -edgeDistances.top, edgeDistances.bottom);
    if (step === 0) return;
    const goal = rectAt({ x: 0, y: contentOffset.y + step }, ZERO_SIZE);
    scroller.scrollTo({ rect: () => goal, anchor: ORIGIN });
    scroller.node.tree.refresh();
    this.follow(this.finger);
  };
}
