import {
  DEFAULT_GAP,
  gapBetween,
  spacingAround,
  type Layer,
  type LayerOwner,
  type Spacing,
} from '../../../renderer/layout/index.js';
import { along, at, oriented, type Axis } from '../../../renderer/values/index.js';
import { RangeLayer, RowLayer, SectionLayer } from '../../groups/group-layers.js';
import { Runs, type Run, type SectionGaps } from './runs.js';
import type { Track } from './tracks.js';

/** A stretch along the container's axis. */
export interface Span {
  start: number;
  end: number;
}

export interface Cell {
  readonly layer: Layer;
  readonly track: Track;
  /** Its line, without the gap before it. */
  readonly line: Span;
  /** For a header or a footer: which it is, and the section that it belongs to. */
  readonly part: { readonly role: 'header' | 'footer'; readonly section: Span } | undefined;
  /** For a row: its run, and its place there, unless it is only kept because it is in use. */
  readonly run: Run | undefined;
  readonly index: number | undefined;
}

/** A built row, from before the gap of its first line to the end of its last. */
export interface RowSpan extends Span {
  readonly node: LayerOwner;
  readonly index: number;
  readonly column: number;
  cellCount: number;
  isBlock: boolean;
}

/** A whole ForEach, the rows that are only estimated included. */
export interface RangeSpan extends Span {
  readonly range: RangeLayer;
  readonly rows: RowSpan[];
  readonly built: Span;
  readonly perLine: number;
  /** The column after the last built row. */
  endColumn: number;
  /** The estimate for the lines before the built rows, if there are any. It may be below 0. */
  roomBefore: number | undefined;
}

export interface FlowOptions {
  readonly axis: Axis;
  readonly spacing: number | undefined;
  readonly tracks: readonly Track[];
  /** The track of headers and footers. */
  readonly whole: Track;
  readonly sectionGaps: SectionGaps;
}

/**
 * Deals the children of a lazy container onto lines of tracks. A stack has one track. Offsets are
 * summed here and not by Yoga, whose 32 bits could not hold those of a million rows.
 */
export class Flow {
  readonly cells: Cell[] = [];
  /** Inner ones first. */
  readonly ranges: RangeSpan[] = [];
  /** The gap before the first line, which lies outside the container. */
  readonly firstGap: number;
  private position: number;
  private column = 0;
  private open: { line: Span; extent: number; edges: Spacing[] } | undefined;
  /** The length of a line that has only estimated cells. */
  private unbuiltPitch = 0;
  private waiting: Span[] = [];
  /** The edges of the line before, if that is built. */
  private previous: Spacing | undefined;
  private blockCount = 0;
  private readonly runs: Runs;

  constructor(
    container: LayerOwner,
    readonly options: FlowOptions,
  ) {
    this.firstGap = this.gapBefore(container.subviews.slice(0, 1).map((layer) => layer.spacing));
    this.position = -this.firstGap;
    this.runs = new Runs(container, options.sectionGaps, container.base.environment);
    this.addMembers(container, undefined);
    this.endRun(container);
  }

  get length(): number {
    return Math.max(0, this.position);
  }

  private addMembers(parent: LayerOwner, section: Span | undefined): void {
    for (const node of parent.members()) {
      const { base } = node;
      if (base instanceof RangeLayer) this.addRange(base, section);
      else if (base instanceof SectionLayer) this.addSection(base, section);
      else if (base.isStructure) this.addMembers(node, section);
      else this.addCell(node.outermost, at(this.options.tracks, this.column), undefined);
    }
  }

  private addSection(boundary: SectionLayer, outer: Span | undefined): void {
    const { node, props: role } = boundary;
    this.endRun(boundary, role !== 'section' && node.subviews.length > 0 ? role : undefined);
    this.blockCount++;
    if (role === 'section') {
      const section = { start: this.position, end: this.position };
      const { environment } = this.runs;
      this.runs.environment = boundary.environment;
      this.addMembers(node, section);
      this.closeLine();
      this.runs.environment = environment;
      section.end = this.position;
      return;
    }
    for (const layer of node.subviews) {
      this.addCell(layer, this.options.whole, outer && { role, section: outer });
      this.closeLine();
    }
  }

  private addRange(range: RangeLayer, section: Span | undefined): void {
    const { start, end, count } = range.props;
    // The margin before a run is no part of its first row, or it would skew the mean.
    if (range.holdsSections) this.endRun(range);
    else if (count > 0) this.position = this.runs.open(this.position);
    const leadsWithSection = range.holdsSections && this.position === 0;
    if (leadsWithSection && start > 0) this.position = this.runs.lead = range.lead;
    const { position } = this;
    const built = { start: position, end: position };
    const span: RangeSpan = {
      range,
      start: position,
      end: position,
      rows: [],
      built,
      perLine: this.options.tracks.length,
      endColumn: 0,
      roomBefore: undefined,
    };
    const nodes = range.node.members();
    const indexOf = ({ base }: LayerOwner) => (base instanceof RowLayer ? base.props.index : start);
    const addKept = (
      isOutside: (index: number) => boolean,
      from: number,
      rows: number,
      first: number,
    ) => {
      for (const node of nodes.filter((each) => isOutside(indexOf(each)))) {
        this.addFloating(node, from + ((this.position - from) * (indexOf(node) - first)) / rows);
      }
    };

    this.blockCount++;
    span.roomBefore = this.skip(range, start, true);
    addKept((index) => index < start, position, start, 0);
    built.start = this.position;
    for (const node of nodes) {
      const index = indexOf(node);
      if (index >= start && index < end) span.rows.push(this.addRow(node, index, section));
    }
    if (leadsWithSection && start === 0 && span.rows[0])
      span.start = built.start = span.rows[0].start = range.lead = this.runs.lead;
    span.endColumn = this.column;
    this.finish(built);
    const rest = this.position;
    this.skip(range, count - end, false);
    addKept((index) => index >= end, rest, count - end, end);
    this.finish(span);
    this.ranges.push(span);
  }

  private addRow(node: LayerOwner, index: number, section: Span | undefined): RowSpan {
    const { position, column, blockCount } = this;
    const row = {
      node,
      index,
      column,
      start: position,
      end: position,
      cellCount: 0,
      isBlock: false,
    };
    this.addMembers(node, section);
    row.cellCount = node.subviews.length;
    row.isBlock = this.blockCount > blockCount;
    this.finish(row);
    return row;
  }

  /** A row that is kept out of sight takes no room of its own. */
  private addFloating(node: LayerOwner, start: number): void {
    const track = at(this.options.tracks, 0);
    const run = this.runs.current;
    for (const layer of node.subviews) {
      const line = { start, end: start + this.extentOf(layer, track) };
      this.cells.push({ layer, track, line, part: undefined, run, index: undefined });
    }
  }

  private addCell(layer: Layer, track: Track, part: Cell['part']): void {
    if (!part) this.position = this.runs.open(this.position);
    this.open ??= { line: { start: 0, end: 0 }, extent: 0, edges: [] };
    this.open.edges.push(layer.spacing);
    this.open.extent = Math.max(this.open.extent, this.extentOf(layer, track));
    const index = this.runs.add(1);
    this.cells.push({ layer, track, line: this.open.line, part, run: this.runs.current, index });

    if (++this.column === this.options.tracks.length) this.closeLine();
  }

  /** Leaves room for rows that are not built. Returns the estimate for their lines. */
  private skip({ estimate }: RangeLayer, rows: number, isBefore: boolean): number | undefined {
    if (rows === 0) return undefined;
    this.runs.add(Math.ceil(rows * estimate.cellsPerRow));
    const perLine = this.options.tracks.length;
    let [lines, column] = [rows, 0];
    if (perLine > 1 && !estimate.isBlocks) {
      const cells = Math.round(rows * estimate.cellsPerRow) + (isBefore ? estimate.cellDrift : 0);
      const total = this.column + Math.max(0, cells);
      [lines, column] = [Math.floor(total / perLine) - Math.sign(this.column), total % perLine];
      if (total < perLine) lines = -1;
    }
    this.unbuiltPitch = estimate.pitch;
    const room = lines < 0 ? 0 : lines * estimate.pitch + (isBefore ? estimate.drift : 0);
    if (lines >= 0) this.closeLine();
    this.position += Math.max(0, room);
    this.column = column;
    this.previous = undefined;
    return lines < 0 ? undefined : room;
  }

  /** Ends a stretch here, or with the line that is still open. */
  private finish(span: Span): void {
    span.end = this.position;
    if (this.column > 0) this.waiting.push(span);
  }

  private endRun(boundary: object, shown?: 'header' | 'footer'): void {
    this.closeLine();
    this.position = this.runs.close(this.position, boundary, shown);
  }

  private closeLine(): void {
    const { open } = this;
    if (open) {
      open.line.start = this.position + this.gapBefore(open.edges);
      this.previous = spacingAround(open.edges);
      this.position = open.line.end = open.line.start + open.extent;
    } else if (this.column > 0) this.position += this.unbuiltPitch;
    for (const span of this.waiting.splice(0)) span.end = this.position;
    this.open = undefined;
    this.column = 0;
  }

  private extentOf(layer: Layer, { thickness }: Track): number {
    const { axis } = this.options;
    return along(axis, layer.size(oriented(axis, undefined, thickness)));
  }

  /** The gap before a line of cells. With no built line before it, its first is taken to follow its like. */
  private gapBefore(cells: readonly Spacing[]): number {
    const { previous } = this;
    const { spacing, axis } = this.options;
    const [first] = cells;
    if (spacing !== undefined || !first) return spacing ?? DEFAULT_GAP;
    return previous
      ? gapBetween(previous, spacingAround(cells), axis)
      : gapBetween(first, first, axis);
  }
}
