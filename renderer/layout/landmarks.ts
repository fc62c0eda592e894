import {
  isRightToLeft,
  largestBloc,
  moveRect,
  moveToFollow,
  ORIGIN,
  rectAt,
  rectsOverlap,
  shiftOf,
  type Axes,
  type Move,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from '../values/index.js';
import { ContainerLayer } from './container-layer.js';
import type { Layer } from './layer.js';
import { locate } from './locate.js';
import { ModifierLayer } from './modifier-layer.js';
import type { Placement } from './placement.js';
import { excuseMove } from './shown-frame.js';
import { WindowedLayer } from './windowed-layer.js';

/** A view, and where it last was in the content, from the top leading corner. */
interface Landmark {
  readonly layer: Layer;
  readonly children?: readonly Layer[];
  from: Rect;
}

type LandmarkMove = Move & Omit<Landmark, 'from'>;

export interface Following {
  /** For content that grows at its start, where a spinner may stand still. */
  readonly isByMajority?: boolean;
  /** Leaves out what changed around the container in which rows came or went. */
  readonly isForRowsOnly?: boolean;
}

/** The views that tell where the reader is in a scroll view's content, while that changes. */
export class Landmarks {
  private readonly seen: Landmark[] = [];
  /** Those that were just before the screen. */
  private readonly neighbours: Landmark[] = [];
  /** Those that reach past both of its ends, or hold others. They count if nothing else is left. */
  private readonly surrounding: Landmark[] = [];

  /** `view` is the part of the content that is on the screen. */
  constructor(
    private readonly content: Placement,
    private readonly view: Rect,
    private readonly axes: Axes,
  ) {
    this.search(content, ORIGIN);
  }

  /** How far the reader's place has moved since this was last asked. */
  follow({ isByMajority, isForRowsOnly }: Following = {}): Point {
    const seen = this.movesOf(this.seen);
    const neighbours = this.movesOf(this.neighbours);
    const surrounding = this.movesOf(this.surrounding);
    const inner = isByMajority
      ? largestBloc(seen, this.axes)[0]
      : moveToFollow(seen, neighbours, this.axes);
    const move = seen.length > 0 ? inner : surrounding[0];
    if (!move) return ORIGIN;
    const path = pathTo(move.layer, this.content.layer);
    const shift = shiftOf(move);
    if (!isForRowsOnly) {
      path.slice(0, -1).forEach(excuseMove);
      return shift;
    }
    const holder = surrounding.findLast((each) => path.includes(each.layer) && hasNewRows(each));
    const own = holder ? shiftOf(holder) : shift;
    return { x: shift.x - own.x, y: shift.y - own.y };
  }

  private search({ layer, proposal, size }: Placement, origin: Point): void {
    const from = this.fromLeadingEdge(rectAt(origin, size), this.content.size);
    const [startsInside, endsInside] = this.endsInside(from);
    const { view } = this;
    const parts = startsInside && endsInside ? [] : partsOf(layer, proposal);
    let neighbour: Landmark | undefined;
    for (const part of parts) {
      const corner = { x: origin.x + part.x, y: origin.y + part.y };
      const frame = this.fromLeadingEdge(rectAt(corner, part.size), this.content.size);
      if (rectsOverlap(frame, view)) this.search(part, corner);
      else if (frame.y < view.y || frame.x < view.x) neighbour = { layer: part.layer, from: frame };
    }
    if (neighbour) this.neighbours.push(neighbour);
    const isSeen = parts.length === 0 && (startsInside || endsInside);
    (isSeen ? this.seen : this.surrounding).push({ layer, from, children: layer.children });
  }

  /** Whether a frame starts on the screen, and whether it ends there, along the axes that scroll. */
  private endsInside({ x, y, width, height }: Rect): [boolean, boolean] {
    const { view, axes } = this;
    const isFixedX = axes === 'vertical';
    const isFixedY = axes === 'horizontal';
    return [
      (isFixedX || x >= view.x) && (isFixedY || y >= view.y),
      (isFixedX || x + width <= view.x + view.width) &&
        (isFixedY || y + height <= view.y + view.height),
    ];
  }

  private movesOf(landmarks: readonly Landmark[]): LandmarkMove[] {
    return landmarks.flatMap((landmark) => {
      const { layer, from } = landmark;
      const frame = laidOutIn(layer, this.content.layer);
      const whole = locate(this.content.layer)?.size;
      if (!frame || !whole) return [];
      landmark.from = this.fromLeadingEdge(frame, whole);
      return { ...landmark, from, to: landmark.from };
    });
  }

  private fromLeadingEdge(frame: Rect, content: Size): Rect {
    if (!isRightToLeft(this.content.layer.environment)) return frame;
    return { ...frame, x: content.width - frame.x - frame.width };
  }
}

const hasNewRows = ({ layer, children }: LandmarkMove) =>
  layer instanceof WindowedLayer ||
  (layer instanceof ContainerLayer && layer.children !== children);

/** A layer and those around it, as far as an ancestor. */
const pathTo = (layer: Layer, ancestor: Layer): Layer[] =>
  layer === ancestor || !layer.parent ? [layer] : [layer, ...pathTo(layer.parent, ancestor)];

/** What a layer lays out. A view that is dragged, turned or scrolled says nothing about the rest. */
function partsOf(layer: Layer, proposal: Proposal): readonly Placement[] {
  if (!(layer instanceof ModifierLayer)) return layer.placements(proposal);
  if (layer.movesInner || layer.transformOf) return [];
  return layer.placements(proposal).filter((part) => part.layer === layer.inner);
}

/** Where layout has put a layer, before any pinning or effect. */
function laidOutIn(layer: Layer, ancestor: Layer): Rect | undefined {
  const placement = locate(layer);
  if (!placement) return undefined;
  if (layer === ancestor) return rectAt(ORIGIN, placement.size);
  const outer = layer.parent && laidOutIn(layer.parent, ancestor);
  return outer && moveRect(rectAt(placement, placement.size), outer.x, outer.y);
}
