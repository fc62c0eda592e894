import { across, along, oriented, type Axis, type Proposal } from '../values/geometry.js';
import type { Layer } from './layer.js';

interface Claim {
  layer: Layer;
  index: number;
  priority: number;
  minimum: number;
  flexibility: number;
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
    return { layer, index, priority: layer.priority, minimum, flexibility };
  });
  claims.sort(servedFirst);

  const offers = new Array<Proposal>(children.length);
  for (const { peers, reserved } of byPriority(claims)) {
    let left = peers.length;
    for (const { layer, index } of peers) {
      const share = offer((room - reserved) / left--);
      offers[index] = share;
      room -= along(axis, layer.size(share));
    }
  }
  return offers;
}

/** Runs of equal priority, each with the sum of the minimums of all the claims after it. */
function byPriority(claims: readonly Claim[]) {
  const groups: { peers: Claim[]; reserved: number }[] = [];
  let reserved = 0;
  for (const claim of claims.toReversed()) {
    const group = groups.at(-1);
    if (group?.peers[0]?.priority === claim.priority) group.peers.push(claim);
    else groups.push({ peers: [claim], reserved });
    reserved += claim.minimum;
  }
  for (const { peers } of groups) peers.reverse();
  return groups.reverse();
}
