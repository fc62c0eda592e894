/** Rows that follow each other with no header, footer or edge of a section between them. */
export interface Run {
  /** Stays the same from one layout to the next. */
  readonly key: object;
  readonly start: number;
  end: number;
  /** Rows that are not built are counted by estimate. */
  count: number;
}

/** Parts the rows of a lazy container into runs, and says how much room to leave around each. */
export class Runs {
  current: Run | undefined = undefined;
  private followsHeader = false;

  /** `margin` stands in for a header or a footer that a run lacks. */
  constructor(
    private key: object,
    private readonly margin: number,
  ) {}

  /** Starts a run unless one is open. Returns where its next row goes. */
  open(position: number): number {
    if (this.current) return position;
    const start = position + (this.followsHeader ? 0 : this.margin);
    this.current = { key: this.key, start, end: start, count: 0 };
    return start;
  }

  /** Ends the open run at a boundary, which names the next. Returns where the boundary goes. */
  close(position: number, boundary: object, shown?: 'header' | 'footer'): number {
    const { current } = this;
    this.current = undefined;
    this.key = boundary;
    this.followsHeader = shown === 'header';
    if (!current) return position;
    current.end = position;
    return position + (shown === 'footer' ? 0 : this.margin);
  }

  /** Counts rows, and returns the index of the first in its run. */
  add(rows: number): number {
    return this.current ? (this.current.count += rows) - rows : 0;
  }
}
