import type { Environment } from '../../../renderer/values/index.js';

/** Rows that follow each other with no header, footer or edge of a section between them. */
export interface Run {
  /** Stays the same from one layout to the next. */
  readonly key: object;
  readonly start: number;
  end: number;
  /** Rows that are not built are counted by estimate. */
  count: number;
}

/** The room that a list leaves around its sections. Each is asked for with the section's environment. */
export interface SectionGaps {
  /** Before rows that come first of all. */
  readonly atStart: number;
  /** Before other rows that have no header, and after those that have no footer. */
  aroundRows(environment: Environment): number;
  /** Before a header that does not come first of all. */
  beforeHeader(environment: Environment): number;
}

export const NO_GAPS: SectionGaps = { atStart: 0, aroundRows: () => 0, beforeHeader: () => 0 };

/** Parts the rows of a lazy container into runs, and says how much room to leave around each. */
export class Runs {
  current: Run | undefined = undefined;
  /** How much more room the first section has above it than a later one would. It may be below 0. */
  lead = 0;
  private followsHeader = false;

  /** `environment` is that of the section whose rows come next. */
  constructor(
    private key: object,
    private readonly gaps: SectionGaps,
    public environment: Environment,
  ) {}

  /** Starts a run unless one is open. Returns where its next row goes. */
  open(position: number): number {
    if (this.current) return position;
    const { gaps, environment } = this;
    const usual = gaps.aroundRows(environment);
    const start = position + (this.followsHeader ? 0 : this.gapAt(position, usual, gaps.atStart));
    this.current = { key: this.key, start, end: start, count: 0 };
    return start;
  }

  /** Ends the open run at a boundary, which names the next. Returns where the boundary goes. */
  close(position: number, boundary: object, shown?: 'header' | 'footer'): number {
    const { current, gaps, environment } = this;
    this.current = undefined;
    this.key = boundary;
    this.followsHeader = shown === 'header';
    if (current) current.end = position;
    const after = current && shown !== 'footer' ? gaps.aroundRows(environment) : 0;
    const before = shown === 'header' ? this.gapAt(position, gaps.beforeHeader(environment), 0) : 0;
    return position + after + before;
  }

  private gapAt(position: number, usual: number, atStart: number): number {
    if (position > 0) return usual;
    this.lead = atStart - usual;
    return atStart;
  }

  /** Counts rows, and returns the index of the first in its run. */
  add(rows: number): number {
    return this.current ? (this.current.count += rows) - rows : 0;
  }
}
