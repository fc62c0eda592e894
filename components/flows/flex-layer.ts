import { flexSpace, LayoutValueKey, ROUNDING, type Layer } from '../../renderer/layout/index.js';
import {
  across,
  along,
  at,
  finiteOrZero,
  largest,
  oriented,
  sum,
  type Proposal,
} from '../../renderer/values/index.js';
import { LinesLayer, type Item, type Line, type LinesOptions, type Spread } from './lines-layer.js';

interface Factors {
  readonly grow: number;
  readonly shrink: number;
  readonly basis: number | undefined;
}

export const flexKey = new LayoutValueKey<Factors>({ grow: 0, shrink: 1, basis: undefined });

/** How each `justify` spreads the spare room of a line of `count` children. */
export const JUSTIFICATIONS = {
  start: () => ({ lead: 0, between: 0 }),
  center: (spare) => ({ lead: spare / 2, between: 0 }),
  end: (spare) => ({ lead: spare, between: 0 }),
  spaceBetween: (spare, count) => ({ lead: 0, between: spare / Math.max(count - 1, 1) }),
  spaceAround: (spare, count) => ({ lead: spare / count / 2, between: spare / count }),
  spaceEvenly: (spare, count) => ({ lead: spare / (count + 1), between: spare / (count + 1) }),
} satisfies Record<string, (spare: number, count: number) => Spread>;

export interface FlexOptions extends LinesOptions {
  readonly wraps: boolean;
  readonly stretches: boolean;
  readonly justify: (spare: number, count: number) => Spread;
}

interface Claim extends Factors {
  readonly layer: Layer;
  readonly basis: number;
  readonly minimum: number;
  /** Its length before it grows or shrinks. */
  readonly length: number;
}

/**
 * Grows or shrinks a line to its room. Those that fall below their minimum are held there and the
 * others flex again, for as many rounds as it takes; Yoga's own minimums stop after one.
 */
function flexLengths(claims: readonly Claim[], room: number): number[] {
  const sign = sum(claims.map(({ length }) => length)) < room ? 1 : -1;
  const factorOf = ({ grow, shrink, basis }: Claim) => (sign > 0 ? grow : shrink * basis);
  const heldLength = (claim: Claim) => (factorOf(claim) === 0 ? claim.length : claim.minimum);
  const held = new Set(claims.filter((claim) => factorOf(claim) === 0));
  for (;;) {
    const starts = claims.map((claim) => (held.has(claim) ? heldLength(claim) : claim.basis));
    const factors = claims.map((claim) => (held.has(claim) ? 0 : factorOf(claim)));
    const shares = flexSpace(Math.max(sign * (room - sum(starts)), 0), factors);
    const lengths = starts.map((start, i) => start + sign * at(shares, i));
    const tooShort = claims.filter(
      (claim, i) => at(lengths, i) < claim.minimum && !held.has(claim),
    );
    if (tooShort.length === 0) return lengths;
    for (const claim of tooShort) held.add(claim);
  }
}

/** A Flex. Children are measured before and after Yoga runs, never from inside it. */
export class FlexLayer extends LinesLayer<FlexOptions> {
  protected lines(proposal: Proposal): Line[] {
    const { axis, gap, wraps } = this.props;
    const room = along(axis, proposal) ?? Infinity;
    const thickness = wraps ? undefined : across(axis, proposal);
    const offer = (length: number | undefined) => oriented(axis, length, thickness);
    // Heights follow widths and not the other way round, or nested Flex would be exponential.
    const probed = axis === 'vertical' ? thickness : undefined;
    const claims = this.children.map((layer): Claim => {
      const factors = layer.value(flexKey);
      const lengthAt = (length?: number) => along(axis, layer.size(oriented(axis, length, probed)));
      const ideal = () => finiteOrZero(lengthAt());
      let basis = factors.basis ?? ideal();
      // With no room to share, a child that may grow gets what it would like.
      if (room === Infinity && factors.grow > 0) basis = Math.max(basis, ideal());
      const minimum = finiteOrZero(lengthAt(0));
      return { ...factors, layer, basis, minimum, length: Math.max(basis, minimum) };
    });
    return this.wrap(claims, wraps ? room : Infinity).map((line) => {
      const lengths =
        room === Infinity
          ? line.map(({ length }) => length)
          : flexLengths(line, room - gap * (line.length - 1));
      return this.lineOf(
        lengths.map((length, i) => ({ layer: at(line, i).layer, offer: offer(length), length })),
      );
    });
  }

  protected lengthAround(lines: readonly Line[], room = 0): number {
    const longest = largest(lines.map(({ length }) => length));
    // Shares come back in 32 bits, so a line that fills its room may miss it by a hair.
    return longest * (1 - ROUNDING) <= room ? room : longest;
  }

  protected spread(line: Line, length: number): Spread {
    return this.props.justify(finiteOrZero(length - line.length), line.items.length);
  }

  protected override finalOffer({ offer, length }: Item, { thickness }: Line): Proposal {
    return this.props.stretches ? oriented(this.axis, length, thickness) : offer;
  }
}
