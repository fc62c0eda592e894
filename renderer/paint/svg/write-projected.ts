import {
  centerOf,
  chainProjections,
  invertProjection,
  ORIGIN,
  Path,
  projectRect,
  tangentAt,
  unprojectPoint,
  type Projection,
  type Rect,
} from '../../values/index.js';
import { levelling } from '../canvas/draw-projected.js';
import { snapOutwards } from '../snap.js';
import { Definitions } from './definitions.js';
import { grouped, matrixOf, tag } from './markup.js';

/** The height of a strip, in points, and how many there may be. */
const STRIP = 2;
const MOST_STRIPS = 256;

/** SVG has no perspective. So the content is shown in strips of one depth each, within which it is only skewed. */
export function writeProjected(
  definitions: Definitions,
  content: string,
  bounds: Rect,
  projection: Projection,
): string {
  const inverse = invertProjection(projection);
  if (!inverse || !content) return '';
  if (projection.wx === 0 && projection.wy === 0)
    return grouped({ transform: matrixOf(tangentAt(ORIGIN, projection)) }, content);
  const turn = levelling(inverse);
  const levelled = chainProjections(projection, turn);
  const back = invertProjection(levelled);
  const area = snapOutwards(projectRect(bounds, levelled), 1);
  const height = Math.max(STRIP, Math.ceil(area.height / MOST_STRIPS));
  const href = definitions.add('g', {}, content);

  let strips = '';
  for (let y = area.y; back && y < area.y + area.height; y += height) {
    const strip = { ...area, y, height };
    const point = unprojectPoint(centerOf(strip), back);
    // Strips overlap, or their smoothed edges would show as lines.
    const clip = definitions.clip(new Path().addRect({ ...strip, height: height + 1 }));
    if (point)
      strips += tag(
        'g',
        { 'clip-path': clip },
        tag('use', { href, transform: matrixOf(tangentAt(point, levelled)) }),
      );
  }
  return grouped({ transform: matrixOf({ ...turn, b: turn.c, c: turn.b }) }, strips);
}
