import { child, group } from '../display/build.js';
import type { Item } from '../display/items.js';
import { scrollShift } from '../display/scroll-item.js';
import type { ScrollItem, ScrollPhase, ScrollPort } from '../display/scroll-item.js';
import { isRightToLeft, reduceMotionKey } from '../environment/keys.js';
import { byEdge } from '../geometry/edges.js';
import { safeAreaOf, type SafeArea } from '../geometry/safe-area.js';
import { insetProposal, outsetFrame, outsetSize } from '../layout/inset-layer.js';
import type { Layer } from '../layout/layer.js';
import { frameIn, locate } from '../layout/locate.js';
import { ModifierLayer } from '../layout/modifier-layer.js';
import type { Observer } from '../layout/observer.js';
import type { Placement } from '../layout/placement.js';
import { PLAIN_SPACING } from '../layout/spacing.js';
import { equal } from '../values/equal.js';
import {
  along,
  moveRect,
  NO_INSETS,
  ORIGIN,
  rectAt,
  unionRect,
  ZERO_SIZE,
} from '../values/geometry.js';
import type { Axes, Axis, Point, Proposal, Rect, Size } from '../values/geometry.js';
import { translation, type Transform } from '../values/transform.js';
import * as keys from './keys.js';
import type { ScrollGeometry, ScrollTarget } from './scroll-geometry.js';
import { ScrollPosition } from './scroll-position.js';
import { pageStops, stopsOn, viewStops } from './stops.js';

export interface ScrollOptions {
  readonly axes: Axes;
  readonly shrinkToFit: boolean;
}

const hasShareOf = (layer: Layer, axis: Axis): boolean =>
  layer.followsContainer?.(axis) === true ||
  (layer.reports && !layer.viewport && layer.children.some((inner) => hasShareOf(inner, axis)));

/**
 * A window onto a view. The offset is no part of layout: the content is placed once, and scrolling
 * only changes how it is shown.
 */
export class ScrollLayer extends ModifierLayer<ScrollOptions> implements Observer, ScrollPort {
  override readonly observer = this;
  readonly position = new ScrollPosition();
  private userPhase: ScrollPhase = 'idle';
  private safeArea: SafeArea = { overlap: NO_INSETS, extension: NO_INSETS };

  scrolls(axis: Axis): boolean {
    return this.props.axes === axis || this.props.axes === 'both';
  }

  override get priority(): number {
    return 0;
  }

  override get extendsIntoSafeArea(): boolean {
    return true;
  }

  override get axis(): undefined {
    return undefined;
  }

  override declaresGuide(): boolean {
    return false;
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  protected override innerProposal(proposal: Proposal): Proposal {
    const { width, height } = insetProposal(proposal, this.safeArea.overlap);
    return {
      width: this.scrolls('horizontal') ? undefined : width,
      height: this.scrolls('vertical') ? undefined : height,
    };
  }

  protected override measure(proposal: Proposal): Size {
    const content = outsetSize(super.measure(proposal), this.safeArea.overlap);
    const side = (axis: Axis) => {
      const [proposed, needed] = [along(axis, proposal), along(axis, content)];
      if (proposed === undefined) return needed;
      // Content that is a share of this view would shrink it without end, if it hugged that content.
      if (!this.scrolls(axis)) return hasShareOf(this.inner, axis) ? proposed : needed;
      return this.props.shrinkToFit ? Math.min(proposed, needed) : proposed;
    };
    return { width: side('horizontal'), height: side('vertical') };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const { content, container } = this.extents(proposal);
    const { leading, top } = this.safeArea.overlap;
    const share = this.props.axes === 'both' ? 0.5 : 0;
    const x = leading + Math.max(0, container.width - content.width) * share;
    const y = top + Math.max(0, container.height - content.height) * share;
    return this.placeIn(this.size(proposal), this.inner, this.innerProposal(proposal), x, y);
  }

  override transformOf(): Transform {
    const { x, y } = scrollShift(this.position.offset, isRightToLeft(this.environment));
    return translation(x, y);
  }

  override viewport() {
    return { axes: this.props.axes, size: this.extents().container };
  }

  /** What the content is seen through, bars included, in this layer's coordinates. */
  visibleRect(size = locate(this)?.size ?? ZERO_SIZE): Rect {
    return outsetFrame(size, this.safeArea.extension, this.environment);
  }

  get geometry(): ScrollGeometry {
    const { content, container, range } = this.extents();
    const { overlap, extension } = this.safeArea;
    const { x, y } = this.position.offset;
    return {
      contentOffset: { x, y },
      contentSize: content,
      contentInsets: byEdge((edge) => overlap[edge] + extension[edge]),
      containerSize: container,
      edgeDistances: { top: y, leading: x, bottom: range.y - y, trailing: range.x - x },
    };
  }

  /** Measures a rectangle of the content from its leading edge, as offsets are measured. */
  fromLeadingEdge(rect: Rect): Rect {
    if (!isRightToLeft(this.environment)) return rect;
    return { ...rect, x: this.extents().content.width - rect.x - rect.width };
  }

  /** Keeps a view that is on the screen still, if what comes before it changes size. */
  holdOn(layer: Layer): void {
    this.position.holdOn(() => this.findInContent(layer));
  }

  scrollTo(target: ScrollTarget): void {
    const { animator } = this.node.tree;
    const animation = this.environment.get(reduceMotionKey) ? null : animator.animationFor(this);
    const run = animation && animator.start(animation);
    this.position.aimAt(
      target,
      run ? () => (animator.isOver(run) ? undefined : animator.progress(run)) : undefined,
    );
    this.repaint();
  }

  override reveal(layer: Layer): void {
    this.scrollTo({ rect: () => this.findInContent(layer), anchor: undefined });
  }

  get phase(): ScrollPhase {
    return this.position.isGliding ? 'animating' : this.userPhase;
  }

  didScroll(offset: Point, phase: ScrollPhase): void {
    const { range, container } = this.extents();
    this.position.moveTo(offset, range, container);
    this.userPhase = phase;
    this.repaint();
    this.node.tree.refresh();
  }

  adjust(): boolean {
    if (!locate(this)) return false;
    const safeArea = safeAreaOf(this);
    if (!equal(safeArea, this.safeArea)) {
      this.safeArea = safeArea;
      this.invalidate();
      return true;
    }
    const { range, container } = this.extents();
    const hasMoved = this.position.update(range, container);
    if (hasMoved) this.repaint();
    return hasMoved;
  }

  /** Lazy containers inside are observed next, and name what is on the screen now. */
  observe(): undefined {
    this.position.letGo();
  }

  settle(): void {
    this.position.arrive();
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { environment } = this;
    if (this.position.isGliding) this.node.tree.animator.keepMoving(this);
    const visible = this.visibleRect(size);
    const placement = this.placeInner(proposal);
    const inner = this.inner.display(placement.proposal);
    const content = inner && child(inner, placement.x - visible.x, placement.y - visible.y);
    const { offset } = this.position;
    const isClipped = !environment.get(keys.scrollClipDisabledKey);
    const shift = scrollShift(offset, isRightToLeft(environment));
    const frame = rectAt(ORIGIN, visible);
    const overflow =
      content && moveRect(content.item.bounds, content.x + shift.x, content.y + shift.y);
    const item: ScrollItem = {
      kind: 'scroll',
      key: this,
      size: { width: visible.width, height: visible.height },
      bounds: isClipped || !overflow ? frame : unionRect(frame, overflow),
      content,
      offset,
      range: this.extents(proposal).range,
      axes: this.props.axes,
      isRightToLeft: isRightToLeft(environment),
      isClipped,
      isDisabled: environment.get(keys.scrollDisabledKey),
      showsIndicators: environment.get(keys.scrollIndicatorsKey),
      stops: this.stops(proposal, placement),
      port: this,
    };
    return visible.x === 0 && visible.y === 0
      ? item
      : group(size, [child(item, visible.x, visible.y)]);
  }

  private findInContent(layer: Layer): Rect | undefined {
    const frame = frameIn(layer, this.inner);
    return frame && this.fromLeadingEdge(frame);
  }

  private stops(proposal: Proposal, content: Placement): Point[] {
    const behavior = this.environment.get(keys.scrollTargetBehaviorKey);
    // The browser would snap each frame of a glide.
    if (behavior === 'free' || this.position.isGliding) return [];
    const { range, container } = this.extents(proposal);
    const axis = range.x > 0 && range.y === 0 ? 'horizontal' : 'vertical';
    const [end, offset] = [range, this.position.offset].map(({ x, y }) =>
      axis === 'vertical' ? y : x,
    );
    return stopsOn(
      axis,
      behavior === 'paging'
        ? pageStops(along(axis, container), end ?? 0, offset ?? 0)
        : viewStops(content, axis, isRightToLeft(this.environment), end ?? 0),
    );
  }

  private extents(proposal = locate(this)?.proposal ?? ZERO_SIZE) {
    const content = this.inner.size(this.innerProposal(proposal));
    const { width = 0, height = 0 } = insetProposal(this.size(proposal), this.safeArea.overlap);
    const range = {
      x: this.scrolls('horizontal') ? Math.max(0, content.width - width) : 0,
      y: this.scrolls('vertical') ? Math.max(0, content.height - height) : 0,
    };
    return { content, container: { width, height }, range };
  }
}

/** The scroll views around a layer, the nearest first, no further out than `limit`. */
export function scrollersAround(layer: Layer, limit?: Layer): ScrollLayer[] {
  const found = [];
  for (let each = layer.parent; each && each !== limit; each = each.parent) {
    if (each instanceof ScrollLayer) found.push(each);
  }
  return found;
}

/** The first scroll view in a layer. */
export function findScroller(layer: Layer): ScrollLayer | undefined {
  if (layer instanceof ScrollLayer) return layer;
  for (const inner of layer.reports ? layer.activeChildren : []) {
    const found = findScroller(inner);
    if (found) return found;
  }
  return undefined;
}
