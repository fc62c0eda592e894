import { fadeLine, type FadingSide } from '../../display/index.js';
import {
  CLEAR,
  cornersOf,
  inkOf,
  insetRect,
  isColor,
  largest,
  Path,
  toRadians,
  type Gradient,
  type Paint,
  type Point,
  type Rect,
  type Rgba,
  type Stop,
  type Stroke,
} from '../../values/index.js';
import { aroundTurn, mix, plainStops } from '../gradient-stops.js';
import { snapOutwards } from '../snap.js';
import { Definitions } from './definitions.js';
import { boxOf, hexOf, tag, unlessOne, type Attributes } from './markup.js';

/** SVG has no angular gradient, so one is made of this many wedges of a colour each. */
const WEDGES = 240;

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

function colorAt(stops: readonly Stop[], location: number): Rgba {
  const index = stops.findIndex((stop) => stop.location > location);
  const [from, to] = [stops[index - 1], stops.at(index)];
  if (!from || !to || index < 0) return to?.color ?? CLEAR;
  return mix(from.color, to.color, (location - from.location) / (to.location - from.location));
}

function wedges(
  definitions: Definitions,
  center: Point,
  { angle, stops }: ReturnType<typeof aroundTurn>,
  covered: Rect,
): string {
  const area = snapOutwards(insetRect(covered, -2), 1);
  const reach =
    1.1 * largest(cornersOf(area).map(({ x, y }) => Math.hypot(x - center.x, y - center.y)));
  const origin = { x: center.x - area.x, y: center.y - area.y };
  const edge = (step: number) => {
    const turned = toRadians(angle + (360 * step) / WEDGES);
    return { x: origin.x + reach * Math.cos(turned), y: origin.y + reach * Math.sin(turned) };
  };
  const parts = Array.from({ length: WEDGES }, (_, step) => {
    const color = colorAt(stops, (step + 0.5) / WEDGES);
    const d = new Path().addLines([origin, edge(step), edge(step + 1)]).toString();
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
): string | Rgba {
  const place = ({ x, y }: Point) => ({
    x: frame.x + x * frame.width,
    y: frame.y + y * frame.height,
  });
  const stops = gradient.stops.toSorted((a, b) => a.location - b.location);
  const last = stops.at(-1)?.color ?? CLEAR;
  const units = { gradientUnits: 'userSpaceOnUse' };
  if (stops.length < 2) return last;
  if (gradient.kind === 'linear') {
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [place(gradient.start), place(gradient.end)];
    return x1 === x2 && y1 === y2
      ? last
      : definitions.url('linearGradient', { ...units, x1, y1, x2, y2 }, stopsOf(stops));
  }
  const center = place(gradient.center);
  if (gradient.kind === 'angular')
    return wedges(definitions, center, aroundTurn(stops, ...gradient.angles), covered);

  // Few programs read an inner radius, so the stops are moved out to it.
  const [start, end] = [Math.max(0, gradient.radii[0]), Math.max(0, gradient.radii[1])];
  const r = Math.max(start, end);
  const isElliptical = gradient.kind === 'elliptical';
  if (start === end || (isElliptical && frame.width * frame.height === 0)) return last;
  const moved = plainStops(stops).map(({ color, location }) => ({
    color,
    location: (start + location * (end - start)) / r,
  }));
  return definitions.url(
    'radialGradient',
    isElliptical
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
  const ink = inkOf(paint);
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

/** The gradient of a shape that fades out. */
export function fadingOut(color: Rgba, fadingSide: FadingSide, { width, height }: Rect): Gradient {
  const [from, to] = fadeLine(fadingSide, { x: 0, y: 0, width, height });
  const share = ({ x, y }: Point) => ({ x: x / (width || 1), y: y / (height || 1) });
  const stops = [
    { location: 0, color: { ...color, alpha: 0 } },
    { location: 1, color },
  ];
  return { kind: 'linear', stops, start: share(from), end: share(to) };
}
