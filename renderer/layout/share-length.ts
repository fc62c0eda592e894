import { across, along, oriented, type Axis, type Proposal } from '../values/geometry.js';
import { at } from '../values/lists.js';
import type { Layer } from './layer.js';

interface Claim {
  layer: Layer;
  index: number;
  priority: number;
  minimum: number;
  flexibility: number;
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

/** What a stack offers each child: the least flexible first, each an equal share of what is left. */
export function shareLength(
  children: readonly Layer[],
  axis: Axis,
  proposal: Proposal,
  gaps: number,
): Proposal[] {
  const length = along(axis, proposal);
  if (length === undefined || length === Infinity) return children.map(() => proposal);

  const offer = (share: number) => oriented(axis, Math.max(share, 0), across(axis, proposal));
  let room = length - gaps;
  // The order cannot matter here, which spares asking the children for their range.
  if (room <= 0 || children.length === 1) return children.map(() => offer(room));

  const [least, most] = [offer(0), offer(Infinity)];
  const claims = children.map((layer, index): Claim => {
    const minimum = along(axis, layer.size(least));
    const flexibility = along(axis, layer.size(most)) - minimum;
    return {
      layer,
      index,
      priority: layer.priority,
      minimum,
      flexibility,
      reserved: 0,
      peersLeft: 1,
    };
  });
  claims.sort(servedFirst);
  countBackwards(claims);

  const offers = new Array<Proposal>(children.length);
  for (const { layer, index, reserved, peersLeft } of claims) {
    const share = offer((room - reserved) / peersLeft);
    offers[index] = share;
    room -= along(axis, layer.size(share));
  }
  return offers;
}

function countBackwards(claims: readonly Claim[]): void {
  let minimums = 0;
  for (let index = claims.length - 2; index >= 0; index--) {
    const [claim, next] = [at(claims, index), at(claims, index + 1)];
    const isPeer = claim.priority === next.priority;
    minimums += next.minimum;
    claim.reserved = isPeer ? next.reserved : minimums;
    claim.peersLeft = isPeer ? next.peersLeft + 1 : 1;
  }
}
