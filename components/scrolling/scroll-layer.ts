import {
  child,
  group,
  scrollShift,
  type Item,
  type ScrollItem,
  type ScrollPhase,
  type ScrollPort,
} from '../../renderer/display/index.js';
import {
  focusRingOf,
  frameIn,
  insetProposal,
  isScrollContainer,
  Landmarks,
  locate,
  ModifierLayer,
  outsetFrame,
  outsetSize,
  PLAIN_SPACING,
  safeAreaOf,
  type Layer,
  type Observer,
  type Placement,
  type SafeArea,
  type SafeAreaRules,
  type ScrollContainer,
} from '../../renderer/layout/index.js';
import {
  along,
  byEdge,
  equal,
  isRightToLeft,
  moveRect,
  NO_INSETS,
  ORIGIN,
  rectAt,
  translation,
  unionRect,
  ZERO_SIZE,
  type Axes,
  type Axis,
  type EdgeInsets,
  type Point,
  type Proposal,
  type Rect,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';
import { withClearance } from './clearance.js';
import { ReadingPlace } from './reading-place.js';
import type { ScrollGeometry, ScrollTarget } from './scroll-geometry.js';
import { ScrollPosition, startGlide } from './scroll-position.js';
import { stopsFor } from './stops.js';
import * as keys from './keys.js';

export interface ScrollOptions {
  readonly axes: Axes;
  readonly shrinkToFit: boolean;
  /** For content that fills the width, and scrolls sideways only if it answers with more. */
  readonly proposesWidth?: boolean;
}

const hasShareOf = (layer: Layer, axis: Axis): boolean =>
  layer.observer?.followsContainer?.(axis) === true ||
  (layer.reports &&
    !isScrollContainer(layer) &&
    layer.children.some((inner) => hasShareOf(inner, axis)));

/**
 * A window onto a view. The offset is no part of layout: the content is placed once, and scrolling
 * only changes how it is shown.
 */
export class ScrollLayer
  extends ModifierLayer<ScrollOptions>
  implements ScrollContainer, SafeAreaRules, Observer, ScrollPort
{
  override readonly observer = this;
  readonly position = new ScrollPosition();
  /** Set by a lazy container inside, which builds more rows at the first touch. */
  awaitsTouch = false;
  private readonly place = new ReadingPlace();
  /** How much of each edge pinned views may cover. */
  private cover = NO_INSETS;

  private userPhase: ScrollPhase = 'idle';
  private safeArea: SafeArea = { overlap: NO_INSETS, extension: NO_INSETS };

  scrolls(axis: Axis): boolean {
    return this.props.axes === axis || this.props.axes === 'both';
  }

  override get priority(): number {
    return 0;
  }

  get extendsIntoSafeArea(): boolean {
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
      width: this.scrolls('horizontal') && !this.props.proposesWidth ? undefined : width,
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
    const isCentered = this.props.axes === 'both' && !this.props.proposesWidth;
    const share = this.anchor ?? (isCentered ? { x: 0.5, y: 0.5 } : ORIGIN);
    const x = leading + Math.max(0, container.width - content.width) * share.x;
    const y = top + Math.max(0, container.height - content.height) * share.y;
    return this.placeIn(this.size(proposal), this.inner, this.innerProposal(proposal), x, y);
  }

  override transformOf(): Transform {
    const { x, y } = scrollShift(this.position.offset, isRightToLeft(this.environment));
    return translation(x, y);
  }

  viewport() {
    return { axes: this.props.axes, size: this.extents().container };
  }

  /** What the content is seen through, bars included, in this layer's coordinates. */
  visibleRect(size = locate(this)?.size ?? ZERO_SIZE): Rect {
    return outsetFrame(size, this.safeArea.extension, this.environment);
  }

  get clipRect(): Rect | undefined {
    return this.environment.get(keys.scrollClipDisabledKey) ? undefined : this.visibleRect();
  }

  get geometry(): ScrollGeometry {
    const { content, container, range } = this.extents();
    const { x, y } = this.position.offset;
    return {
      contentOffset: { x, y },
      contentSize: content,
      contentInsets: this.contentInsets,
      containerSize: container,
      edgeDistances: { top: y, leading: x, bottom: range.y - y, trailing: range.x - x },
    };
  }

  /** Measures a rectangle of the content from its leading edge, as offsets are measured. */
  fromLeadingEdge(rect: Rect): Rect {
    if (!isRightToLeft(this.environment)) return rect;
    return { ...rect, x: this.extents().content.width - rect.x - rect.width };
  }

  /** For a lazy container inside, each time that it is observed. */
  noteCover(cover: EdgeInsets): void {
    this.cover = byEdge((edge) => Math.max(this.cover[edge], cover[edge]));
  }

  scrollTo(target: ScrollTarget): void {
    this.position.aimAt(target);
    this.position.glideBy(startGlide(this));
    this.repaint();
  }

  reveal(layer: Layer): void {
    const rect = () => {
      const frame = frameIn(layer, this.inner);
      return frame && this.fromLeadingEdge(withClearance(frame, layer, this.inner));
    };
    this.scrollTo({ rect, anchor: undefined });
  }

  get phase(): ScrollPhase {
    return this.position.isGliding ? 'animating' : this.userPhase;
  }

  didTouch(): void {
    const isAwaited = this.awaitsTouch && !this.position.wasUsed;
    this.position.wasUsed = true;
    if (isAwaited) this.node.tree.refresh();
  }

  didScroll(offset: Point, phase: ScrollPhase): void {
    this.position.moveTo(offset, this.extents().container);
    this.place.didScroll(this.findLandmarks());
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
    const { position } = this;
    const anchor = this.anchor ?? ORIGIN;
    const glide = this.lastSize && position.isCarriedBy(range) && startGlide(this);
    if (glide) position.glideBy(glide);
    const shift = this.place.follow(anchor.x === 1 || anchor.y === 1);
    const hasMoved = position.update(range, container, anchor, shift);
    if (hasMoved) this.repaint();
    return hasMoved;
  }

  observe(): undefined {
    this.cover = NO_INSETS;
    this.place.mark(this.position.offset, this.findLandmarks());
  }

  settle(): void {
    this.position.arrive();
    this.place.endFrame();
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { environment } = this;
    if (this.position.isGliding) this.node.tree.animator.keepMoving(this);
    const visible = this.visibleRect(size);
    const placement = this.placeInner(proposal);
    const inner = this.inner.display(placement.proposal);
    const content = inner && child(inner, placement.x - visible.x, placement.y - visible.y);
    const { position, contentInsets, cover } = this;
    const { offset } = position;
    const extents = this.extents(proposal);
    // The browser would snap each frame of a glide.
    const behavior = position.isGliding ? 'free' : environment.get(keys.scrollTargetBehaviorKey);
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
      range: extents.range,
      padding: byEdge((edge) => contentInsets[edge] + cover[edge]),
      axes: this.props.axes,
      isRightToLeft: isRightToLeft(environment),
      isClipped,
      isDisabled: environment.get(keys.scrollDisabledKey),
      showsIndicators: environment.get(keys.scrollIndicatorsKey),
      bounce: environment.get(keys.scrollBounceBehaviorKey),
      stops: stopsFor(behavior, placement, extents, offset),
      focusRing: focusRingOf(this),
      port: this,
    };
    return visible.x === 0 && visible.y === 0
      ? item
      : group(size, [child(item, visible.x, visible.y)]);
  }

  private get anchor(): Point | null {
    return this.environment.get(keys.defaultScrollAnchorKey);
  }

  private get contentInsets(): EdgeInsets {
    const { overlap, extension } = this.safeArea;
    return byEdge((edge) => overlap[edge] + extension[edge]);
  }

  private findLandmarks(): Landmarks | undefined {
    const { offset, isAtAnchor } = this.position;
    const content = isAtAnchor ? undefined : locate(this.inner);
    const view = rectAt(offset, this.extents().container);
    return content && new Landmarks(content, view, this.props.axes);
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
