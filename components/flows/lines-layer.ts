import {
  arrangeLine,
  breakLines,
  ContainerLayer,
  lineUp,
  type Guide,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  along,
  at,
  oriented,
  sum,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';

export interface LinesOptions {
  /** The axis that each line runs along. */
  readonly axis: Axis;
  /** What the children of a line are lined up on. */
  readonly guide: Guide;
  readonly gap: number;
  readonly lineGap: number;
}

export interface Item {
  readonly layer: Layer;
  readonly offer: Proposal;
  /** The room that it takes along its line. */
  readonly length: number;
}

export interface Line {
  readonly items: readonly Item[];
  readonly length: number;
  readonly thickness: number;
}

/** How a line uses its spare room: what goes ahead of it, and what is added to each gap. */
export interface Spread {
  readonly lead: number;
  readonly between: number;
}

/** A container that sets its children in lines, one after the other. */
export abstract class LinesLayer<Props extends LinesOptions> extends ContainerLayer<Props> {
  override get axis(): Axis {
    return this.props.axis;
  }

  protected abstract lines(proposal: Proposal): Line[];

  /** The container's own length along its lines. */
  protected abstract lengthAround(lines: readonly Line[], room: number | undefined): number;

  protected abstract spread(line: Line, length: number, isLast: boolean): Spread;

  /** What an item is proposed when it is placed. */
  protected finalOffer?(item: Item, line: Line): Proposal;

  protected wrap<T extends { length: number }>(entries: readonly T[], room = Infinity): T[][] {
    const lengths = entries.map(({ length }) => length);
    const starts = breakLines(lengths, this.props.gap, room);
    return starts.map((start, i) => entries.slice(start, starts[i + 1]));
  }

  protected lineOf(items: readonly Item[]): Line {
    const { gap, guide } = this.props;
    const layers = items.map(({ layer }) => layer);
    const offers = items.map(({ offer }) => offer);
    const length = sum(items.map((item) => item.length)) + gap * (items.length - 1);
    return { items, length, thickness: lineUp(layers, offers, guide).extent };
  }

  protected measure(proposal: Proposal): Size {
    const { axis, lineGap } = this.props;
    const lines = this.lines(proposal);
    const gaps = lineGap * Math.max(lines.length - 1, 0);
    const thickness = sum(lines.map((line) => line.thickness)) + gaps;
    return oriented(axis, this.lengthAround(lines, along(axis, proposal)), thickness);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { axis, lineGap } = this.props;
    let next = 0;
    return this.lines(proposal).flatMap((line, i, lines) => {
      const start = next;
      next += line.thickness + lineGap;
      const spread = this.spread(line, along(axis, size), i === lines.length - 1);
      return this.placeLine(line, spread, start, size);
    });
  }

  private placeLine(line: Line, { lead, between }: Spread, start: number, size: Size): Placement[] {
    const { axis, gap, guide } = this.props;
    const layers = line.items.map(({ layer }) => layer);
    const offers = line.items.map((item) => this.finalOffer?.(item, line) ?? item.offer);
    const sizes = layers.map((layer, i) => layer.size(at(offers, i)));
    const unused = (i: number) => at(line.items, i).length - along(axis, at(sizes, i));
    const points = arrangeLine({
      axis,
      isRightToLeft: false,
      size: oriented(axis, along(axis, size), line.thickness),
      sizes,
      gaps: layers.map((_, i) => (i === 0 ? lead : unused(i - 1) + gap + between)),
      alignment: lineUp(layers, offers, guide).offsets ?? guide.fraction ?? 0,
    });
    const shift = oriented(axis, 0, start);
    return points.map(({ x, y }, i) =>
      this.placeIn(size, at(layers, i), at(offers, i), x + shift.width, y + shift.height),
    );
  }
}
