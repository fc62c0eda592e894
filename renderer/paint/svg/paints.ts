import {
  insetRect,
  isColor,
  ORIGIN,
  Path,
  rectAt,
  type Gradient,
  type Paint,
  type Point,
  type Rect,
  type Stop,
  type Stroke,
} from '../../values/index.js';
import { inkIn, pointIn } from '../gradient-frame.js';
import { aroundTurn, plainStops } from '../gradient-stops.js';
import { wedgesOf, type Turn } from '../wedges.js';
import { snapOutwards } from '../snap.js';
import { Definitions } from './definitions.js';
import { boxOf, hexOf, tag, unlessOne, type Attributes } from './markup.js';

/** The frame of an elliptical gradient is this large before it is stretched, since a radius is written with few decimals. */
const UNIT = 100;

const stopsOf = (stops: readonly Stop[]) =>
  plainStops(stops)
    .map(({ location, color }) =>
      tag('stop', {
        offset: location,
        'stop-color': hexOf(color),
        'stop-opacity': unlessOne(color.alpha),
      }),
    )
    .join('');

function wedges(definitions: Definitions, center: Point, turn: Turn, covered: Rect): string {
  const area = snapOutwards(insetRect(covered, -2), 1);
  const origin = { x: center.x - area.x, y: center.y - area.y };
  const parts = wedgesOf(turn, origin, rectAt(ORIGIN, area)).map(({ color, corners }) => {
    const d = new Path().addLines(corners).toString();
    return tag('path', { d, fill: hexOf(color), 'fill-opacity': unlessOne(color.alpha) });
  });
  // Smoothed edges would let the background through between two wedges.
  const content = tag('g', { 'shape-rendering': 'crispEdges' }, parts.join(''));
  return definitions.url('pattern', { patternUnits: 'userSpaceOnUse', ...boxOf(area) }, content);
}

function serverFor(
  definitions: Definitions,
  gradient: Gradient,
  frame: Rect,
  covered: Rect,
): string {
  const { stops } = gradient;
  const units = { gradientUnits: 'userSpaceOnUse' };
  if (gradient.kind === 'linear') {
    const { x: x1, y: y1 } = pointIn(frame, gradient.start);
    const { x: x2, y: y2 } = pointIn(frame, gradient.end);
    return definitions.url('linearGradient', { ...units, x1, y1, x2, y2 }, stopsOf(stops));
  }
  const center = pointIn(frame, gradient.center);
  if (gradient.kind === 'angular')
    return wedges(definitions, center, aroundTurn(stops, ...gradient.angles), covered);

  // Few programs read an inner radius, so the stops are moved out to it.
  const [start, end] = gradient.radii;
  const r = Math.max(start, end);
  const moved = plainStops(stops).map(({ color, location }) => ({
    color,
    location: (start + location * (end - start)) / r,
  }));
  return definitions.url(
    'radialGradient',
    gradient.kind === 'elliptical'
      ? {
          ...units,
          cx: 0,
          cy: 0,
          r: r * UNIT,
          gradientTransform: `matrix(${[frame.width / UNIT, 0, 0, frame.height / UNIT, center.x, center.y].join(' ')})`,
        }
      : { ...units, cx: center.x, cy: center.y, r },
    stopsOf(start < end ? moved : moved.reverse()),
  );
}

/** The attributes that fill or stroke an area with a paint. A gradient's points are fractions of `frame`. */
export function coatOf(
  definitions: Definitions,
  paint: Paint,
  frame: Rect,
  covered: Rect,
  stroke?: Stroke,
): Attributes {
  const ink = inkIn(paint, frame);
  const coat = isColor(ink) ? ink : serverFor(definitions, ink, frame, covered);
  const [value, opacity] = typeof coat === 'string' ? [coat] : [hexOf(coat), unlessOne(coat.alpha)];
  if (!stroke) return { fill: value, 'fill-opacity': opacity };
  const isDashed = stroke.dash.length > 0;
  return {
    fill: 'none',
    stroke: value,
    'stroke-opacity': opacity,
    'stroke-width': stroke.lineWidth,
    'stroke-linecap': stroke.lineCap,
    'stroke-linejoin': stroke.lineJoin,
    'stroke-miterlimit': stroke.miterLimit,
    'stroke-dasharray': isDashed ? stroke.dash.join(' ') : undefined,
    'stroke-dashoffset': isDashed ? stroke.dashPhase : undefined,
  };
}
