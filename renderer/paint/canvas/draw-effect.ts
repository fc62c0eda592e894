import {
  boundsOf,
  filterSource,
  hasBlending,
  type Child,
  type Filter,
  type GroupItem,
  type Recolor,
} from '../../display/index.js';
import {
  insetRect,
  intersectRect,
  invert,
  moveRect,
  ORIGIN,
  rectAt,
  transformRect,
  type Point,
  type Rect,
} from '../../values/index.js';
import { residualOf, snapFrame, snapPath } from '../snap.js';
import { drawBlurred } from './blur.js';
import { drawProjected } from './draw-projected.js';
import { restore } from './current-font.js';
import type { Drawer } from './drawer.js';
import { applyFilters, applyTransform, canApply, toNative, transformOf } from './native.js';
import { OVERHANG } from './overhang.js';
import { recolorSheet } from './recolor.js';
import { densityOf, drawSheet, withSheet, type Sheet } from './sheet.js';

/** A group's children, from the group's snapped origin. */
interface Content {
  readonly bounds: Rect;
  readonly residual: Point;
  readonly draw: (drawer: Drawer) => void;
}

/** As with an element, the origin is snapped, and the children are snapped before the effect. */
export function drawEffect(outer: Drawer, item: GroupItem, { x, y }: Point): void {
  const { context } = outer;
  const frame = snapFrame(x, y, item.size, outer.scale);
  const residual = residualOf({ x, y }, frame);
  const content: Content = {
    bounds: insetRect(boundsOf(item.size, item.children), -OVERHANG),
    residual,
    draw: (drawer) => drawer.drawChildren(item.children, residual.x, residual.y),
  };
  context.save();
  context.translate(frame.x, frame.y);
  const drawer = outer.on(context, moveRect(outer.visible, -frame.x, -frame.y));
  if (item.filter && castsOneShadow(context, item)) {
    applyFilters(context, [item.filter]);
    content.draw(outer.on(context, filterSource(drawer.visible, item.filter)));
  } else if (item.filter) drawFiltered(drawer, content, item.filter, item.bounds);
  else if (item.recolor) drawRecolored(drawer, content, item.recolor);
  else if (item.mask) drawMasked(drawer, content, item.mask);
  else if (item.projection) drawProjected(drawer, content.bounds, item.projection, content.draw);
  else if (item.isComposited) flatten(drawer, content, (sheet) => drawSheet(context, sheet));
  else drawInPlace(drawer, content, item, rectAt(ORIGIN, frame));
  restore(context);
}

/** Whether the context's own shadow will do, which needs no sheets. It falls from each mark, and cannot be turned. */
function castsOneShadow(
  context: CanvasRenderingContext2D,
  { filter, children }: GroupItem,
): boolean {
  if (filter?.type !== 'shadow' || children.length !== 1 || children[0]?.item.kind !== 'shape')
    return false;
  const { a, b, c, d } = transformOf(context);
  const isUpright = a > 0 && a === d && b === 0 && c === 0;
  return (
    isUpright && context.globalAlpha === 1 && context.globalCompositeOperation === 'source-over'
  );
}

/** A transform or a clip needs no sheet, unless something blends. */
function drawInPlace(outer: Drawer, content: Content, item: GroupItem, frame: Rect): void {
  const { context } = outer;
  const { transform, clip } = item;
  let { visible } = outer;
  if (transform) {
    const inverse = invert(transform);
    if (!inverse) return;
    applyTransform(context, transform);
    visible = transformRect(visible, inverse);
  } else if (clip === 'rectangle') {
    context.beginPath();
    context.rect(0, 0, frame.width, frame.height);
    context.clip();
    visible = intersectRect(visible, frame);
  } else if (clip) {
    context.clip(toNative(snapPath(clip, item.size, frame)), item.eoFill ? 'evenodd' : 'nonzero');
    visible = intersectRect(visible, insetRect(clip.boundingRect, -1));
  }
  const drawer = outer.on(context, visible);
  if (context.globalCompositeOperation === 'source-over' && !hasBlending(item)) {
    content.draw(drawer);
    return;
  }
  const alpha = context.globalAlpha;
  context.globalAlpha = 1;
  flatten(drawer, content, (sheet) => drawSheet(context, sheet), alpha);
}

/** Draws the visible part of the content on a sheet. `alpha` applies to each leaf. */
function flatten(drawer: Drawer, content: Content, work: (sheet: Sheet) => void, alpha = 1): void {
  withSheet(intersectRect(content.bounds, drawer.visible), densityOf(drawer.context), (sheet) => {
    sheet.context.globalAlpha = alpha;
    content.draw(drawer.on(sheet.context, sheet.area));
    work(sheet);
  });
}

/** Canvas filters ignore the transform, so they are applied between two upright sheets. */
function drawFiltered(drawer: Drawer, content: Content, filter: Filter, bounds: Rect): void {
  const { context, visible } = drawer;
  flatten(drawer.on(context, filterSource(visible, filter)), content, (source) => {
    if (!canApply(context, [filter])) {
      drawBlurred(context, source, filter.radius);
      return;
    }
    withSheet(intersectRect(insetRect(bounds, -OVERHANG), visible), source.density, (result) => {
      applyFilters(result.context, [filter]);
      drawSheet(result.context, source);
      drawSheet(context, result);
    });
  });
}

function drawRecolored(drawer: Drawer, content: Content, steps: Recolor): void {
  flatten(drawer, content, (sheet) => {
    recolorSheet(sheet, steps);
    drawSheet(drawer.context, sheet);
  });
}

function drawMasked(drawer: Drawer, content: Content, mask: Child): void {
  flatten(drawer, content, (sheet) => {
    withSheet(sheet.area, sheet.density, (stencil) => {
      const { x, y } = content.residual;
      drawer.on(stencil.context, stencil.area).drawChildren([mask], x, y);
      sheet.context.globalCompositeOperation = 'destination-in';
      drawSheet(sheet.context, stencil);
      drawSheet(drawer.context, sheet);
    });
  });
}
