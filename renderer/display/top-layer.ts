import { IDENTITY, type Transform } from '../values/index.js';
import type { Frame, TopLayerTraits } from './items.js';

/** What a frame shows over all of the page. */
export interface Presentation extends TopLayerTraits {
  readonly frame: Frame;
  /** From its own coordinates to the Host's. */
  readonly transform: Transform;
}

/** Parts a frame into what lies in the page, and what lies over it. */
export function splitTopLayer(frame: Frame): [Frame, Presentation | undefined] {
  const children = frame.item?.kind === 'group' ? frame.item.children : [];
  const last = children.at(-1)?.item;
  if (last?.kind !== 'group' || !last.topLayer) return [frame, undefined];
  const { size, topLayer, transform = IDENTITY } = last;
  return [
    { size: frame.size, item: children.at(-2)?.item },
    { ...topLayer, transform, frame: { size, item: last.children[0]?.item } },
  ];
}
