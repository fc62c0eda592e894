import {
  boundsOf,
  filteredBounds,
  filterToCss,
  isFlattened,
  isIsolated,
  recolorToCss,
  Timeline,
  type Child,
  type Filter,
  type GroupItem,
} from '../../display/index.js';
import {
  insetRect,
  intersectRect,
  moveRect,
  ORIGIN,
  rectAt,
  ZERO_SIZE,
  type Point,
  type Size,
} from '../../values/index.js';
import { openBitmap } from '../canvas/bitmap.js';
import { OVERHANG } from '../canvas/overhang.js';
import { snapOutwards } from '../snap.js';
import { Box } from './box.js';
import { clipPathOf } from './clip-path.js';
import { drawingCode } from './drawing-code.js';
import {
  fadesAsWhole,
  INKED,
  opaque,
  UNSEEN,
  withoutBlending,
  writeLook,
  type Look,
} from './look.js';
import { px } from './px.js';

/** Writes a group's effect, and its share of the look. Returns the share of its children. */
export function writeEffect(
  box: Box,
  item: GroupItem,
  frame: Size,
  look: Look,
  boxShadow: string | undefined,
): Look {
  const { filter, transformTimeline } = item;
  const transform = item.projection ?? item.transform;
  if (transformTimeline) box.transform(transformTimeline, boundsOf(item.size, item.children));
  else box.transform(transform && Timeline.still(transform));
  box.style('clip-path', clipToCss(item, frame));

  const shownFilter = look.hasInk && !boxShadow ? filter : undefined;
  const colors = look.hasInk && item.recolor ? recolorToCss(item.recolor) : '';
  box.style('filter', shownFilter ? filterToCss(shownFilter) : colors);
  box.style('box-shadow', shownFilter ? roomFor(shownFilter) : (boxShadow ?? ''));
  const isWhole = isFlattened(item);
  const takesOpacity = isWhole || fadesAsWhole(item, look);
  const own = takesOpacity ? look : opaque(look);
  writeLook(box, isIsolated(item) ? own : withoutBlending(own));
  if (isWhole) return { ...(look.hasInk && !item.mask ? INKED : UNSEEN), control: look.control };
  const rest = takesOpacity ? opaque(look) : look;
  return isIsolated(item) ? withoutBlending(rest) : rest;
}

/** An unseen shadow as large as a filter's result, which WebKit would cut off under another filter. */
function roomFor(filter: Filter): string {
  const { x, y, width, height } = filteredBounds(rectAt(ORIGIN, ZERO_SIZE), filter);
  return `0 0 0 ${px(Math.max(-x, -y, x + width, y + height))} transparent`;
}

function clipToCss({ clip, eoFill, size, isCutByPage }: GroupItem, frame: Size): string {
  if (!clip || isCutByPage) return '';
  if (clip === 'rectangle') return 'inset(0)';
  return clipPathOf(clip, size, frame, eoFill);
}

const canvases = new WeakMap<Box, Box>();

/**
 * CSS can mask only with an image, which would have to be encoded and would load late. So a masked
 * group is drawn on a canvas, under unseen elements, as the canvas painter draws everything.
 */
export function drawMasked(box: Box, item: GroupItem, mask: Child, at: Point, scale: number) {
  let canvas = canvases.get(box);
  if (!canvas)
    canvases.set(box, (canvas = new Box(box.element.ownerDocument.createElement('canvas'))));
  const shown = intersectRect(item.bounds, moveRect(mask.item.bounds, mask.x, mask.y));
  const area = snapOutwards(insetRect(shown, -OVERHANG), scale);
  canvas.style('pointer-events', 'none');
  const context = openBitmap(canvas, area, scale);
  const code = drawingCode.loaded;
  if (context && code) new code.CanvasDrawer(context, scale, area).draw(item, at.x, at.y);
  return canvas.element;
}
