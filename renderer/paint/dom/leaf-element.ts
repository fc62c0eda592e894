import type { Item } from '../../display/index.js';
import type { Rect } from '../../values/index.js';
import { residualOf } from '../snap.js';
import type { Box } from './box.js';
import { writeDrawing } from './drawing-element.js';
import { writeEmbedded } from './embedded-element.js';
import type { Entry } from './flatten.js';
import { writeImage } from './image-element.js';
import { writeLook } from './look.js';
import { shapeTag, writeShape } from './shape-element.js';
import { writeText } from './text-element.js';

type Leaf = Exclude<Item, { kind: 'group' | 'scroll' }>;

export function tagOf(item: Item): string {
  if (item.kind === 'group') return item.element?.tag ?? 'div';
  if (item.kind === 'shape') return shapeTag(item);
  return item.kind === 'drawing' ? 'canvas' : 'div';
}

export function writeLeaf(box: Box, item: Leaf, entry: Entry, frame: Rect, scale: number): void {
  const { opacity, blendMode, hasInk } = entry.look;
  writeLook(box, opacity, blendMode);
  if (item.kind === 'drawing') writeDrawing(box, item, entry, scale);
  else if (item.kind === 'shape') {
    // A hairline is the one box in which half a point shows.
    box.exactFrame(frame, scale, Math.min(frame.width, frame.height) < 1);
    writeShape(box, item, hasInk);
  } else {
    box.frame(frame);
    if (item.kind === 'image') writeImage(box, item, frame, scale, hasInk);
    else if (item.kind === 'embedded') writeEmbedded(box, item);
    else writeText(box, item, { residual: residualOf(entry, frame), scale, hasInk });
  }
}
