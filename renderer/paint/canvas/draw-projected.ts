import {
  centerOf,
  chainProjections,
  intersectRect,
  invertProjection,
  projectRect,
  tangentAt,
  transformRect,
  unprojectPoint,
  type Projection,
  type Rect,
  type Transform,
} from '../../values/index.js';
import type { Drawer } from './drawer.js';
import { applyTransform } from './native.js';
import { densityOf, drawSheet, withSheet, type Sheet } from './sheet.js';

/**
 * Canvas has only affine transforms. But along a line of equal depth a projection is affine, so
 * the picture is turned until those lines are level, drawn a row of pixels at a time, and turned back.
 */
export function drawProjected(
  drawer: Drawer,
  bounds: Rect,
  projection: Projection,
  drawContent: (drawer: Drawer) => void,
): void {
  const { context } = drawer;
  const inverse = invertProjection(projection);
  if (!inverse) return;
  const turn = levelling(inverse);
  const levelled = chainProjections(projection, turn);
  const area = intersectRect(projectRect(bounds, levelled), transformRect(drawer.visible, turn));
  const density = densityOf(context);
  withSheet(area, density, (result) => {
    withSheet(bounds, density, (source) => {
      drawContent(drawer.on(source.context, source.area));
      drawRows(result, source, levelled);
    });
    context.transform(turn.a, turn.c, turn.b, turn.d, 0, 0);
    drawSheet(context, result);
  });
}

/** The rotation after which depth changes only from top to bottom. */
export function levelling({ wx, wy }: Projection): Transform {
  const slope = Math.hypot(wx, wy);
  const [sin, cos] = slope < 1e-12 ? [0, 1] : [wx / slope, wy / slope];
  return { a: cos, b: sin, c: -sin, d: cos, tx: 0, ty: 0 };
}

function drawRows({ context, area, density }: Sheet, source: Sheet, projection: Projection): void {
  const inverse = invertProjection(projection);
  if (!inverse) return;
  const rows = context.canvas.height;
  // Where depth hardly changes, as when a card lies flat, one row can be all of them.
  const isFlat = Math.abs(inverse.wy * area.height) < 1e-6;
  const step = isFlat ? rows : 1;
  for (let index = 0; index < rows; index += step) {
    const row = { ...area, y: area.y + index / density, height: step / density };
    const point = unprojectPoint(centerOf(row), inverse);
    if (!point) continue;
    context.save();
    context.beginPath();
    context.rect(row.x, row.y, row.width, row.height);
    context.clip();
    applyTransform(context, tangentAt(point, projection));
    drawSheet(context, source);
    context.restore();
  }
}
