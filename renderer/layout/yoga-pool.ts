import {
  Align,
  Direction,
  Edge,
  FlexDirection,
  loadYoga,
  type Config,
  type Node,
  type Yoga,
} from 'yoga-layout/load';
import { clamp, type Axis, type Point } from '../values/index.js';

let engine: { yoga: Yoga; config: Config } | undefined;

export async function startYoga(): Promise<void> {
  if (engine) return;
  const yoga = await loadYoga();
  const config = yoga.Config.create();
  // Frames stay unrounded. Painters snap them to pixels.
  config.setPointScaleFactor(0);
  engine = { yoga, config };
}

/** Yoga computes in 32-bit floats, which hold no infinity that is safe to add. */
export const LARGEST = 1e30;

/** A Yoga node that is used again and again. Calls into WASM are slow, so it skips the idle ones. */
class PooledNode {
  readonly node: Node;
  hasChanged = true;
  private width = NaN;
  private height = NaN;
  private start = 0;
  private top = 0;

  constructor() {
    if (!engine) throw new Error('Quoin: layout ran before Yoga had loaded. Await ready() first.');
    this.node = engine.yoga.Node.create(engine.config);
  }

  setSize(width: number, height: number): void {
    if (width !== this.width) this.change().setWidth(Math.min((this.width = width), LARGEST));
    if (height !== this.height) this.change().setHeight(Math.min((this.height = height), LARGEST));
  }

  setMargins(start: number, top: number): void {
    const limit = (margin: number) => clamp(margin, -LARGEST, LARGEST);
    if (start !== this.start) this.change().setMargin(Edge.Start, limit((this.start = start)));
    if (top !== this.top) this.change().setMargin(Edge.Top, limit((this.top = top)));
  }

  protected change(): Node {
    this.hasChanged = true;
    return this.node;
  }
}

/**
 * A flex line with a fixed number of children. Its declaration would need Yoga's types, which apps lack.
 * @internal
 */
export class PooledLine extends PooledNode {
  readonly children: PooledNode[];
  private align = Align.Stretch;
  private last: { direction: Direction; points: readonly Point[] } | undefined = undefined;

  constructor(axis: Axis, count: number) {
    super();
    this.node.setFlexDirection(axis === 'horizontal' ? FlexDirection.Row : FlexDirection.Column);
    this.children = Array.from({ length: count }, () => new PooledNode());
    this.children.forEach((child, index) => this.node.insertChild(child.node, index));
  }

  setAlign(align: Align): void {
    if (align !== this.align) this.change().setAlignItems((this.align = align));
  }

  /** Where the children go. The rows of a list mostly ask the same as the one before. */
  arrange(direction: Direction): readonly Point[] {
    const { children, last } = this;
    const isSame = !this.hasChanged && !children.some(({ hasChanged }) => hasChanged);
    if (isSame && last?.direction === direction) return last.points;
    this.node.calculateLayout(undefined, undefined, direction);
    const points = children.map(({ node }) => ({
      x: node.getComputedLeft(),
      y: node.getComputedTop(),
    }));
    for (const each of [this, ...children]) each.hasChanged = false;
    this.last = { direction, points };
    return points;
  }
}
