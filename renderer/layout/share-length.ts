import { across, along, at, oriented, type Axis, type Proposal } from '../values/index.js';
import type { Layer } from './layer.js';
import type { LengthRange } from './length-range.js';

/** A child's claim on a stack's length. */
export interface Claim {
  readonly index: number;
  readonly priority: number;
  readonly minimum: number;
  readonly flexibility: number;
  /** The minimums of all the claims of lower priority. */
  reserved: number;
  /** How many of its priority are still to be served, itself included. */
  peersLeft: number;
}

const ascending = (a: number, b: number) => (a === b ? 0 : a - b);

const servedFirst = (a: Claim, b: Claim) =>
  ascending(b.priority, a.priority) ||
  ascending(a.flexibility, b.flexibility) ||
  (a.flexibility === Infinity ? ascending(b.minimum, a.minimum) : 0);

/** The children's claims, the least flexible first. They do not depend on the stack's length. */
export function claimsOf(
  children: readonly Layer[],
  ranges: readonly LengthRange[],
): readonly Claim[] {
  const claims = children.map(({ priority }, index): Claim => {
    const { least: minimum, greatest } = at(ranges, index);
    return { index, priority, minimum, flexibility: greatest - minimum, reserved: 0, peersLeft: 1 };
  });
  claims.sort(servedFirst);
  countBackwards(claims);
  return claims;
}

function countBackwards(claims: readonly Claim[]): void {
  let minimums = 0;
  for (let index = claims.length - 2; index >= 0; index--) {
    const claim = at(claims, index);
    const next = at(claims, index + 1);
    const isPeer = claim.priority === next.priority;
    minimums += next.minimum;
    claim.reserved = isPeer ? next.reserved : minimums;
    claim.peersLeft = isPeer ? next.peersLeft + 1 : 1;
  }
}

const toEach = (children: readonly Layer[], offer: Proposal) => children.map(() => offer);

interface Claimants {
  readonly children: readonly Layer[];
  claims(thickness: number | undefined): readonly Claim[];
}

/** What a stack offers each child: claim by claim, an equal share of what is left. */
export function shareLength(
  stack: Claimants,
  axis: Axis,
  proposal: Proposal,
  gaps: number,
): Proposal[] {
  const { children } = stack;
  const length = along(axis, proposal);
  if (length === undefined || length === Infinity) return toEach(children, proposal);

  const thickness = across(axis, proposal);
  let room = length - gaps;
  const offers = toEach(children, oriented(axis, Math.max(room, 0), thickness));
  // The order cannot matter here, which spares asking the children for their range.
  if (room <= 0 || children.length === 1) return offers;

  for (const { index, reserved, peersLeft } of stack.claims(thickness)) {
    const share = oriented(axis, Math.max((room - reserved) / peersLeft, 0), thickness);
    offers[index] = share;
    room -= along(axis, at(children, index).size(share));
  }
  return offers;
}
