import { addShifts, Timeline } from '../../renderer/display/index.js';
import {
  frameIn,
  ModifierLayer,
  place,
  toUnitPoint,
  type Layer,
  type LayerTree,
  type Observer,
  type UnitPoint,
} from '../../renderer/layout/index.js';
import {
  equal,
  moveRect,
  ORIGIN,
  reduceMotionKey,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { checkIdentity, type Identity } from '../core/identity.js';
import { defineModifier } from '../core/modifier.js';

export interface MatchedGeometryOptions {
  /**
   * Keeps the ids of one component apart from those of others. React's `useId()` makes one.
   * @default one for the whole Host
   */
  in?: string;
  /**
   * Whether others take this view's geometry. If not, it takes theirs.
   * @default true
   */
  isSource?: boolean;
  /** @default 'frame' */
  properties?: 'frame' | 'position' | 'size';
  /**
   * The point of the two views that is matched.
   * @default 'center'
   */
  anchor?: UnitPoint;
}

interface Match extends Required<Pick<MatchedGeometryOptions, 'isSource' | 'properties'>> {
  readonly key: string;
  readonly anchor: Point;
}

const sourcesByTree = new WeakMap<LayerTree, Map<string, MatchedLayer>>();

/** How far a layer is shown from its place, while it or those around it are on their way. */
function lagOf(layer: Layer | undefined): Timeline<Point> {
  if (!layer) return Timeline.still(ORIGIN);
  const own = layer.motion?.lag('position')?.map(([x = 0, y = 0]) => ({ x, y }));
  return addShifts(own, lagOf(layer.parent));
}

function asShown(layer: Layer, frame: Rect): Timeline<Rect> {
  const size = layer.motion?.lag('size') ?? Timeline.still([]);
  return lagOf(layer).combine(size, ({ x, y }, [width = 0, height = 0]) => ({
    x: frame.x - x,
    y: frame.y - y,
    width: frame.width - width,
    height: frame.height - height,
  }));
}

class MatchedLayer extends ModifierLayer<Match> implements Observer {
  override readonly observer = this;
  /** The frame that layout gave this view, in the root. */
  private frame: Rect | undefined = undefined;
  /** A frame to take instead, in this layer's coordinates. */
  private borrowed: Rect | undefined = undefined;
  /** Where this layer, and the view in it, are shown since the last frame. */
  private shown: { own: Timeline<Rect>; inner: Timeline<Rect> } | undefined = undefined;
  private predecessor: MatchedLayer | undefined = undefined;

  private get sources(): Map<string, MatchedLayer> {
    const sources = sourcesByTree.get(this.node.tree) ?? new Map<string, MatchedLayer>();
    sourcesByTree.set(this.node.tree, sources);
    return sources;
  }

  adjust(): boolean {
    const { key, isSource } = this.props;
    const source = this.sources.get(key);
    this.frame = frameIn(this);
    if (!isSource) {
      const frame =
        source?.props.isSource && source.props.key === key ? frameIn(source) : undefined;
      return this.borrow(frame, this.frame);
    }
    if (source === this) return this.borrow(undefined, undefined);
    if (source?.props.isSource && source.props.key === key && frameIn(source)) {
      const remedy = 'Show one at a time, or give the others isSource: false.';
      this.check.warn(key, `several views are the source for ${key}`, remedy);
      return false;
    }
    // Only a view that has just come takes over from one that has just gone.
    if (!this.shownAt) this.predecessor = source;
    this.sources.set(key, this);
    return true;
  }

  settle(): void {
    const { frame, inner } = this;
    this.shown = frame && { own: asShown(this, frame), inner: asShown(inner, frame) };
  }

  retire(): undefined {
    if (this.sources.get(this.props.key) === this) this.sources.delete(this.props.key);
  }

  protected override arrange(proposal: Proposal) {
    const { borrowed, inner } = this;
    if (!borrowed) return super.arrange(proposal);
    const { properties, anchor } = this.props;
    const offer =
      properties === 'position' ? proposal : { width: borrowed.width, height: borrowed.height };
    const { width, height } = inner.size(offer);
    const target = properties === 'size' ? { x: 0, y: 0, ...this.size(proposal) } : borrowed;
    const [x, y] = [
      target.x + (target.width - width) * anchor.x,
      target.y + (target.height - height) * anchor.y,
    ];
    return [place(inner, offer, x, y)];
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { predecessor, frame } = this;
    this.predecessor = undefined;
    const isAnimated =
      this.node.tree.animator.animationFor(this) && !this.environment.get(reduceMotionKey);
    if (predecessor?.shown && frame && isAnimated) {
      // Painted once where the other view is, all that is inside moves from there by itself.
      const { now } = this.node.tree.animator;
      this.borrow(predecessor.shown.inner.at(now), asShown(this, frame).now);
      super.paint(proposal, size);
      this.borrow(undefined, undefined);
      const carried = lagOf(predecessor).now;
      predecessor.borrow(frame, moveRect(predecessor.shown.own.at(now), carried.x, carried.y));
    }
    return super.paint(proposal, size);
  }

  private borrow(frame: Rect | undefined, own: Rect | undefined): boolean {
    const borrowed = frame && own && moveRect(frame, -own.x, -own.y);
    if (equal(borrowed, this.borrowed)) return false;
    this.borrowed = borrowed;
    this.invalidate();
    return true;
  }
}

/**
 * Ties views together by an id. When one is removed and another inserted in an animated change, the
 * one seems to become the other. A view that is no source lies where the source does.
 * @example isChosen && <Capsule modifiers={[matchedGeometryEffect('highlight', { in: namespace })]} />
 */
export const matchedGeometryEffect = defineModifier(
  'matchedGeometryEffect',
  (chain, id: Identity, options: MatchedGeometryOptions = {}) => {
    const { check } = chain;
    const {
      isSource = true,
      properties = 'frame',
      anchor = 'center',
    } = check.options(options, ['in', 'isSource', 'properties', 'anchor']);
    chain.wrap(MatchedLayer, {
      key: `the id ${JSON.stringify(checkIdentity(id, check))}${options.in ? ` in ${options.in}` : ''}`,
      isSource,
      properties: check.oneOf('properties', properties, ['frame', 'position', 'size']),
      anchor: toUnitPoint('anchor', anchor, check),
    });
  },
);
