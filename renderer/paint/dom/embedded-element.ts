import type { EmbeddedItem } from '../../display/index.js';
import { Box } from './box.js';
import { syncChildren } from './sync-children.js';

const boxes = new WeakMap<Element, Box>();

/** The painter's own element takes the frame and the look, and holds the embedded one. */
export function writeEmbedded(holder: Box, { key, element: spec }: EmbeddedItem): void {
  const element = key.elementIn(holder.element.ownerDocument);
  let box = boxes.get(element);
  if (!box) boxes.set(element, (box = new Box(element)));
  holder.attribute('class', 'quoin-embedded');
  box.attributeSet(spec.attributes);
  spec.connect?.(element);
  syncChildren(holder.element, [element]);
}
