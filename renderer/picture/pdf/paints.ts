import type { Dictionary } from 'pdfkit';
import type { GraphicsBlendMode } from '../../display/index.js';
import { aroundTurn, inkIn, plainStops, pointIn, wedgesOf } from '../../paint/index.js';
import {
  at,
  insetRect,
  isColor,
  Path,
  rgba,
  sum,
  type Gradient,
  type Paint,
  type Rect,
  type Rgba,
  type Stop,
  type Stroke,
} from '../../values/index.js';
import { channelsOf, numbers, pathOperators, type Content } from './content.js';

export interface Coating {
  readonly paint: Paint;
  /** What a gradient's points are fractions of. */
  readonly frame: Rect;
  readonly opacity: number;
  readonly blendMode: GraphicsBlendMode;
  readonly stroke?: Stroke | undefined;
  readonly eoFill?: boolean | undefined;
}

function strokeOperators({
  lineWidth,
  lineCap,
  lineJoin,
  miterLimit,
  dash,
  dashPhase,
}: Stroke): string {
  const [cap, join] = [
    ['butt', 'round', 'square'].indexOf(lineCap),
    ['miter', 'round', 'bevel'].indexOf(lineJoin),
  ];
  const dashes = dash.some((length) => length > 0) ? dash : [];
  // A phase below 0 is not allowed.
  const period = 2 * sum(dashes);
  const phase = period && ((dashPhase % period) + period) % period;
  return `${numbers(lineWidth)} w ${cap} J ${join} j ${numbers(Math.max(1, miterLimit))} M [${numbers(...dashes)}] ${numbers(phase)} d`;
}

function functionOf(given: readonly Stop[], colorOf: (color: Rgba) => Rgba): Dictionary {
  const stops = plainStops(given);
  const steps = stops
    .slice(1)
    .flatMap((to, index) =>
      to.location > at(stops, index).location ? { from: at(stops, index), to } : [],
    );
  return {
    FunctionType: 3,
    Domain: [0, 1],
    Bounds: steps.slice(1).map(({ from }) => from.location),
    Encode: steps.flatMap(() => [0, 1]),
    Functions: steps.map(({ from, to }) => ({
      FunctionType: 2,
      Domain: [0, 1],
      N: 1,
      C0: channelsOf(colorOf(from.color)),
      C1: channelsOf(colorOf(to.color)),
    })),
  };
}

/** Fills an area with a gradient, in which each colour is what `colorOf` makes of it. */
function shade(
  content: Content,
  gradient: Gradient,
  frame: Rect,
  area: Rect,
  colorOf: (color: Rgba) => Rgba,
): void {
  const { stops } = gradient;
  if (gradient.kind === 'angular') {
    // Smoothed edges would let the background through between wedges that only meet.
    for (const { color, corners } of wedgesOf(
      aroundTurn(stops, ...gradient.angles),
      pointIn(frame, gradient.center),
      area,
      8,
    ))
      content.write(
        `${numbers(...channelsOf(colorOf(color)))} rg ${pathOperators(new Path().addLines(corners))} f`,
      );
    return;
  }
  let coords: number[];
  if (gradient.kind === 'linear')
    coords = [gradient.start, gradient.end]
      .map((end) => pointIn(frame, end))
      .flatMap(({ x, y }) => [x, y]);
  else {
    const { x: tx, y: ty } = pointIn(frame, gradient.center);
    const [a, d] = gradient.kind === 'elliptical' ? [frame.width, frame.height] : [1, 1];
    content.transform({ a, b: 0, c: 0, d, tx, ty });
    coords = gradient.radii.flatMap((radius) => [0, 0, radius]);
  }
  const shading = {
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: 'DeviceRGB',
    Coords: coords,
    Extend: [true, true],
    Function: functionOf(stops, colorOf),
  };
  content.write(`${content.nameOf('Shading', shading)} sh`);
}

/** Fills or strokes a path. */
export function paintPath(content: Content, path: Path, coating: Coating): void {
  const { frame, opacity, blendMode, stroke, eoFill } = coating;
  const ink = inkIn(coating.paint, frame);
  if (path.isEmpty || stroke?.lineWidth === 0 || (isColor(ink) && ink.alpha === 0)) return;
  content.saving(() => {
    if (isColor(ink)) {
      const color = numbers(...channelsOf(ink));
      content.setOpacity(opacity * ink.alpha, blendMode);
      if (stroke) content.write(`${color} RG ${strokeOperators(stroke)} ${pathOperators(path)} S`);
      else content.write(`${color} rg ${pathOperators(path)} ${eoFill ? 'f*' : 'f'}`);
      return;
    }
    const outline = stroke ? path.strokedPath(stroke) : path;
    const area = insetRect(outline.boundingRect, -1);
    const draw = (target: Content) => shade(target, ink, frame, area, (color) => color);
    const fades = ink.stops.some(({ color }) => color.alpha < 1);
    content.clip(outline, !stroke && eoFill);
    // A shading has no opacity, so a grey one of the same shape masks it.
    if (fades)
      content.setMask(area, 'Luminosity', (mask) =>
        shade(mask, ink, frame, area, ({ alpha }) => rgba(255 * alpha, 255 * alpha, 255 * alpha)),
      );
    content.setOpacity(opacity, blendMode);
    if (ink.kind === 'angular') content.drawGroup(area, draw);
    else draw(content);
  });
}
