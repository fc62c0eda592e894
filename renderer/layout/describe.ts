import type { Proposal } from '../values/index.js';
import type { Placement } from './placement.js';

export const describeLength = (value: number | undefined): string =>
  value === undefined ? 'nil' : value === Infinity ? '∞' : String(Math.round(value * 100) / 100);

export const describeSize = ({ width, height }: Proposal): string =>
  `${describeLength(width)}×${describeLength(height)}`;

/** One line for each layer: what it was proposed, what it answered and where it is in the root. */
export function describeLayers(placement: Placement, left = 0, top = 0, depth = 0): string[] {
  const { layer, proposal, size } = placement;
  const x = left + placement.x;
  const y = top + placement.y;
  const label = layer.label === undefined ? '' : ` ${JSON.stringify(layer.label)}`;
  return [
    `${'  '.repeat(depth)}${layer.link.name}${label}: ` +
      `${describeSize(proposal)} → ${describeSize(size)} at ${describeLength(x)}, ${describeLength(y)}`,
    ...layer.placements(proposal).flatMap((inner) => describeLayers(inner, x, y, depth + 1)),
  ];
}
