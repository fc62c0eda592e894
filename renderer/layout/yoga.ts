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
import { along, type Axis, type Point, type Size } from '../values/geometry.js';
import { at } from '../values/lists.js';
import { clamp } from '../values/numbers.js';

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
const LARGEST = 1e30;

/** A Yoga node that is used again and again. Calls into WASM are slow, so it skips the idle ones. */
class PooledNode {
  readonly node: Node;
  private width = NaN;
  private height = NaN;
  private start = 0;
  private top = 0;

  constructor() {
    if (!engine) throw new Error('Quoin: layout ran before Yoga had loaded. Await ready() first.');
    this.node = engine.yoga.Node.create(engine.config);
  }

  setSize(width: number, height: number): void {
    if (width !== this.width) this.node.setWidth(Math.min((this.width = width), LARGEST));
    if (height !== this.height) this.node.setHeight(Math.min((this.height = height), LARGEST));
  }

  setMargins(start: number, top: number): void {
    const limit = (margin: number) => clamp(margin, -LARGEST, LARGEST);
    if (start !== this.start) this.node.setMargin(Edge.Start, limit((this.start = start)));
    if (top !== this.top) this.node.setMargin(Edge.Top, limit((this.top = top)));
  }
}

const ALIGN = { 0: Align.FlexStart, 0.5: Align.Center, 1: Align.FlexEnd };

/** A flex line with a fixed number of children. */
class PooledLine extends PooledNode {
  readonly children: PooledNode[];
  private align = Align.Stretch;

  constructor(axis: Axis, count: number) {
    super();
    this.node.setFlexDirection(axis === 'horizontal' ? FlexDirection.Row : FlexDirection.Column);
    this.children = Array.from({ length: count }, () => new PooledNode());
    this.children.forEach((child, index) => this.node.insertChild(child.node, index));
  }

  setAlign(align: Align): void {
    if (align !== this.align) this.node.setAlignItems((this.align = align));
  }
}

/**
 * Long stacks go through Yoga in batches, each from an origin kept in 64 bits: summed in 32 bits,
 * 10,000 rows drift by whole points. It also bounds the pool, which no view owns and none can leak.
 */
const BATCH = 16;
const pool: Record<Axis, PooledLine[]> = { horizontal: [], vertical: [] };

export interface Line {
  readonly axis: Axis;
  readonly isRightToLeft: boolean;
  /** The box that the children are arranged in, from its top leading corner. */
  readonly size: Size;
  readonly sizes: readonly Size[];
  /** The gap before each child. Margins carry them, since Yoga's `gap` is one and never negative. */
  readonly gaps: readonly number[];
  /** How far across the line the children meet, or how far each one is offset. */
  readonly alignment: 0 | 0.5 | 1 | readonly number[];
}

/** Arranges measured children in a row or a column. No JavaScript runs inside Yoga. */
export function arrangeLine(line: Line): Point[] {
  const { axis, isRightToLeft, size, sizes, gaps, alignment } = line;
  const isRow = axis === 'horizontal';
  const points: Point[] = [];
  let origin = 0;
  for (let first = 0; first < sizes.length; first += BATCH) {
    const count = Math.min(BATCH, sizes.length - first);
    const batch = (pool[axis][count] ??= new PooledLine(axis, count));
    // A line of no length lets its children run on from the leading edge, however long they are.
    batch.setSize(isRow ? 0 : size.width, isRow ? size.height : 0);
    batch.setAlign(ALIGN[typeof alignment === 'number' ? alignment : 0]);
    let length = 0;
    batch.children.forEach((child, i) => {
      const [childSize, gap] = [at(sizes, first + i), at(gaps, first + i)];
      const offset = typeof alignment === 'number' ? 0 : at(alignment, first + i);
      child.setSize(childSize.width, childSize.height);
      child.setMargins(isRow ? gap : offset, isRow ? offset : gap);
      length += gap + along(axis, childSize);
    });
    batch.node.calculateLayout(undefined, undefined, isRightToLeft ? Direction.RTL : Direction.LTR);
    const left = !isRow ? 0 : isRightToLeft ? size.width - origin : origin;
    for (const { node } of batch.children) {
      const top = isRow ? 0 : origin;
      points.push({ x: left + node.getComputedLeft(), y: top + node.getComputedTop() });
    }
    origin += length;
  }
  return points;
}
