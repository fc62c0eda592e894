import { group, wrap, type Child, type Item, type Pin } from '../../../renderer/display/index.js';
import {
  ALIGNMENTS,
  guideOf,
  guideOfBox,
  locate,
  outsetFrame,
  PLAIN_SPACING,
  present,
  WindowedLayer,
  type Guide,
  type Layer,
  type Notice,
  type Observer,
  type Placement,
} from '../../../renderer/layout/index.js';
import { nodeOf } from '../../../renderer/tree/index.js';
import {
  across,
  equal,
  isRightToLeft,
  moveRect,
  oriented,
  otherAxis,
  TOLERANCE,
  translation,
  UNSPECIFIED,
  type Axis,
  type Proposal,
  type Rect,
  type Size,
  type Transform,
} from '../../../renderer/values/index.js';
import type { RangeLayer } from '../../groups/group-layers.js';
import { scrollersAround } from '../find-scrollers.js';
import { holdPin, learnMean, offsetOfRow } from './estimating.js';
import { Flow, type Cell, type Span } from './flow.js';
import { spanToBuild } from './overscan.js';
import { canCover, coverOf, pinOf } from './pinning.js';
import { NO_GAPS, type SectionGaps } from './runs.js';
import { fittedToCells, resolveTracks, type TrackRequest } from './tracks.js';
import { spanOf, visibleSpan } from './visible-span.js';
import { nextWindow } from './windowing.js';

export interface LazyOptions {
  readonly axis: Axis;
  readonly guide: Guide;
  readonly spacing: number | undefined;
  /** Left out for a stack. */
  readonly tracks: readonly TrackRequest[] | undefined;
  readonly pinned: { readonly header: boolean; readonly footer: boolean };
}

/** A lazy stack or grid. */
export class LazyLayer extends WindowedLayer<LazyOptions> implements Observer {
  override readonly observer = this;
  private last: { thickness: number | undefined; flow: Flow } | undefined = undefined;
  private idealThickness = 0;
  private inSight = new Set<Layer>();
  private pinInsets: number[] = [];
  private readonly pinKeys = new WeakMap<Layer, object>();

  override get axis(): Axis | undefined {
    return this.props.tracks ? undefined : this.props.axis;
  }

  protected measure(proposal: Proposal): Size {
    const { axis } = this.props;
    const proposed = across(axis, proposal);
    const flow = this.flowFor(proposal);
    return oriented(axis, flow.length, proposed === Infinity ? proposed : this.thicknessOf(flow));
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { axis, guide, tracks } = this.props;
    const flow = this.flowFor(proposal);
    const plain = { ...ALIGNMENTS.center, [otherAxis(axis)]: guide };
    return flow.cells.map(({ layer, track, line }) => {
      const box = oriented(axis, line.end - line.start, track.thickness ?? across(axis, size));
      const offer = tracks ? box : oriented(axis, undefined, across(axis, box));
      const alignment = track.alignment ?? plain;
      const within = (on: Guide) => guideOfBox(box, on, this.check) - guideOf(layer, offer, on);
      const start = line.start + (tracks ? within(alignment[axis]) : 0);
      const corner = oriented(axis, start, track.start + within(alignment[otherAxis(axis)]));
      return this.placeIn(size, layer, offer, corner.width, corner.height);
    });
  }

  /** What is built changes with scrolling, and the views around must not move with it. */
  override declaresGuide(): boolean {
    return false;
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    return group(
      size,
      this.paintCells(proposal).filter((shown) => shown !== undefined),
    );
  }

  /** One for each cell of the flow. */
  protected paintCells(proposal: Proposal): (Child | undefined)[] {
    const flow = this.flowFor(proposal);
    return this.placements(proposal).map((placement, index) => {
      const { layer } = placement;
      const shown = present(this, placement, this.zIndexOf(layer));
      const pin = this.pinFor(flow.cells[index], flow);
      if (!shown || !pin) return shown;
      const key = this.pinKeys.get(layer) ?? {};
      this.pinKeys.set(layer, key);
      return { ...shown, item: wrap(placement.size, shown.item, { key, pin }), z: Infinity };
    });
  }

  override transformOf(layer: Layer): Transform | undefined {
    const { header, footer } = this.props.pinned;
    const flow = header || footer ? this.shownFlow : undefined;
    const shift =
      flow &&
      this.pinFor(
        flow.cells.find((cell) => cell.layer === layer),
        flow,
      )?.shift();
    return shift && translation(shift.x, shift.y);
  }

  shows(layer: Layer): boolean {
    return this.inSight.has(layer);
  }

  withCover(rect: Rect, child: Layer | undefined): Rect {
    const { axis } = this.props;
    const pinned = this.pinnedCells;
    if (pinned.length === 0 || pinned.some(({ layer }) => layer === child)) return rect;
    const span = spanOf(rect, this, this, axis);
    const cover = coverOf(
      pinned.filter((cell) => canCover(cell, span)),
      axis,
    );
    return moveRect(outsetFrame(rect, cover, this.environment), rect.x, rect.y);
  }

  /** Where a row is expected, whether or not it is built. */
  rectOfRow(range: RangeLayer, index: number): Rect | undefined {
    const [size, flow] = [locate(this)?.size, this.shownFlow];
    const span = flow?.ranges.find((each) => each.range === range);
    if (!size || !flow || !span) return undefined;
    const start = offsetOfRow(span, index) + flow.firstGap;
    const length = Math.max(0, range.estimate.pitch - flow.firstGap);
    if (this.props.axis === 'vertical')
      return { x: 0, y: start, width: size.width, height: length };
    const x = isRightToLeft(this.environment) ? size.width - start - length : start;
    return { x, y: 0, width: length, height: size.height };
  }

  adjust(): boolean {
    const flow = this.shownFlow;
    if (!flow) return false;
    const perLine = flow.options.tracks.length;
    const basis = `${this.props.axis} ${perLine} ${flow.options.whole.thickness ?? ''}`;
    const changes = flow.ranges.filter((span) => learnMean(span, basis) || holdPin(span));
    if (changes.length > 0) this.invalidate();
    else this.findCellsInSight(flow);
    return changes.length > 0;
  }

  observe(): Notice | undefined {
    const flow = this.shownFlow;
    if (!flow) return undefined;
    this.followScroller(flow);
    if (flow.ranges.length === 0) return undefined;
    const { page, presenters } = nodeOf(this).tree;
    const inUse = [...page.nodesInUse(), ...presenters];
    const reach = spanToBuild(this, visibleSpan(this, this.props.axis), flow.ranges, inUse);
    const moves = flow.ranges.flatMap((span) => {
      const window = nextWindow(span, reach, inUse);
      return window ? () => span.range.props.show(window) : [];
    });
    if (moves.length === 0) return undefined;
    const deliver = () => moves.forEach((move) => move());
    return { layer: this, subject: `the rows of a <${this.link.name}>`, deliver };
  }

  override forget(): void {
    super.forget();
    this.last = undefined;
  }

  /** Pinned views cover some of the scroll view, and keep clear of its bars, which come and go. */
  private followScroller(flow: Flow): void {
    const insets = flow.cells.map((cell) => this.pinFor(cell, flow)?.inset);
    const pinned = flow.cells.filter((_, index) => insets[index] !== undefined);
    scrollersAround(this)[0]?.noteCover(coverOf(pinned, this.props.axis));
    const pinInsets = insets.filter((inset) => inset !== undefined);
    if (!equal(pinInsets, this.pinInsets)) this.repaint();
    this.pinInsets = pinInsets;
  }

  private findCellsInSight(flow: Flow): void {
    const { start, end } = visibleSpan(this, this.props.axis);
    const touches = (span: Span) =>
      span.end > span.start
        ? span.end > start + TOLERANCE && span.start < end - TOLERANCE
        : span.start >= start && span.start <= end;
    const isSeen = ({ line, part }: Cell) =>
      touches(part && this.props.pinned[part.role] ? part.section : line);
    this.inSight = new Set(flow.cells.filter(isSeen).map(({ layer }) => layer));
  }

  private get pinnedCells(): Cell[] {
    const flow = this.shownFlow;
    return flow?.cells.filter((cell) => this.pinFor(cell, flow)) ?? [];
  }

  private pinFor(cell: Cell | undefined, flow: Flow): Pin | undefined {
    if (!cell?.part || !this.props.pinned[cell.part.role]) return undefined;
    return pinOf(cell, this, this.props.axis, flow.firstGap);
  }

  protected get shownFlow(): Flow | undefined {
    const proposal = locate(this)?.proposal;
    return proposal && this.flowFor(proposal);
  }

  /** Proposed no thickness, it takes its first view's, and keeps that once the view has scrolled away. */
  private thicknessOf({ options, ranges }: Flow): number {
    if (options.whole.thickness !== undefined) return options.whole.thickness;
    const [first] = this.children;
    const hasScrolled = ranges.some(({ range }) => range.props.start > 0);
    if (hasScrolled && this.idealThickness) return this.idealThickness;
    return (this.idealThickness = first ? across(this.props.axis, first.size(UNSPECIFIED)) : 0);
  }

  protected get sectionGaps(): SectionGaps {
    return NO_GAPS;
  }

  protected flowFor(proposal: Proposal): Flow {
    const { axis, spacing, tracks: requests, guide } = this.props;
    const proposed = across(axis, proposal);
    const thickness = proposed === Infinity ? undefined : proposed;
    if (this.last && this.last.thickness === thickness) return this.last.flow;

    let whole = { start: 0, thickness, alignment: undefined };
    let tracks: Flow['options']['tracks'] = [whole];
    if (requests) {
      const ideals = () => this.children.map((layer) => across(axis, layer.size(UNSPECIFIED)));
      const resolved = resolveTracks(
        thickness === undefined ? fittedToCells(requests, ideals()) : requests,
        thickness,
      );
      const spare = Math.max(0, (thickness ?? 0) - resolved.extent);
      const shift = spare * (guide.fraction ?? 0);
      whole = { ...whole, thickness: resolved.extent + spare };
      tracks = resolved.tracks.map((track) => ({ ...track, start: track.start + shift }));
    }
    this.last = {
      thickness,
      flow: new Flow(this.node, { axis, spacing, tracks, whole, sectionGaps: this.sectionGaps }),
    };
    return this.last.flow;
  }
}
