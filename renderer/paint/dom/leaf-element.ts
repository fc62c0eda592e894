import type { GroupItem, Item, ShapeItem, TextItem } from '../../display/index.js';
import { at, hasPageLayout, type Rect } from '../../values/index.js';
import { residualOf } from '../snap.js';
import type { Box } from './box.js';
import { writeDrawing } from './drawing-element.js';
import { writeEmbedded } from './embedded-element.js';
import type { Entry } from './flatten.js';
import { writeImage } from './image-element.js';
import { opaque, writeLook } from './look.js';
import { shapeTag, writeShape } from './shape-element.js';
import { writeText } from './text-element.js';

type Leaf = Exclude<Item, { kind: 'group' | 'scroll' }>;

/**
 * An element with an opacity is a layer for the browser to blend, and a clearer colour looks the
 * same at less cost. Where nothing is drawn, as in jsdom, the opacity stays for tests to read.
 */
const canFadeInk = ({ element }: Box, item: Leaf) =>
  item.kind === 'shape' &&
  item.paint.backdropBlur === undefined &&
  !item.paintTimeline &&
  hasPageLayout(element);

const faded = (item: ShapeItem, opacity: number): ShapeItem => ({
  ...item,
  paint: { ...item.paint, alpha: item.paint.alpha * opacity },
});

export function tagOf(item: Item): string {
  if (item.kind === 'group') return item.element?.tag ?? 'div';
  if (item.kind === 'shape') return shapeTag(item);
  return item.kind === 'drawing' ? 'canvas' : 'div';
}

export function writeLeaf(box: Box, item: Leaf, entry: Entry, frame: Rect, scale: number): void {
  const { look } = entry;
  const { opacity, hasInk } = look;
  const fadesInk = opacity < 1 && !look.fade && canFadeInk(box, item);
  writeLook(box, fadesInk ? opaque(look) : look);
  if (item.kind === 'drawing') writeDrawing(box, item, entry, scale);
  else if (item.kind === 'shape') {
    // A hairline is the one box in which half a point shows.
    box.exactFrame(frame, scale, Math.min(frame.width, frame.height) < 1);
    writeShape(box, fadesInk ? faded(item, opacity) : item, frame, hasInk);
  } else {
    box.frame(frame);
    if (item.kind === 'image') writeImage(box, item, frame, scale, hasInk);
    else if (item.kind === 'embedded') writeEmbedded(box, item);
    else
      writeText(box, item, frame, {
        residual: residualOf(entry, frame),
        scale,
        hasInk,
        endsInBreak: look.control === 'labelled',
        isInControl: look.control !== undefined,
        isNarrower: entry.isNarrower,
      });
  }
}

/** For a group of which `soleTextOf` gives a text. */
export function writeTextGroup(
  box: Box,
  item: GroupItem,
  entry: Entry,
  frame: Rect,
  scale: number,
): void {
  box.attributeSet(item.element?.attributes ?? {});
  item.element?.connect?.(box.element as HTMLElement);
  writeLeaf(box, at(item.children, 0).item as TextItem, entry, frame, scale);
}
