import {
  insetRect,
  Path,
  rectAt,
  scaling,
  show,
  ZERO_SIZE,
  type Check,
  type Point,
  pathFromSvg,
} from '../../renderer/values/index.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An icon as the `lucide` package has it: SVG elements, to be stroked, on a grid of 24 by 24. */
export type IconData = readonly (readonly [tag: string, attributes: Attributes])[];

export const ICON_GRID = 24;

type Read = (name: string, fallback?: number) => number;

const oval = (n: Read, rx: number, ry: number) =>
  new Path().addEllipse({ x: n('cx') - rx, y: n('cy') - ry, width: 2 * rx, height: 2 * ry });

export const ELEMENTS: Record<string, (n: Read, attributes: Attributes) => Path> = {
  path: (_, { d = '' }) => pathFromSvg(String(d)),
  polyline: (_, { points = '' }) => pathFromSvg(`M${points}`),
  polygon: (_, { points = '' }) => pathFromSvg(`M${points}Z`),
  line: (n) => new Path().move({ x: n('x1'), y: n('y1') }).addLine({ x: n('x2'), y: n('y2') }),

  circle: (n) => oval(n, n('r'), n('r')),
  ellipse: (n) => oval(n, n('rx'), n('ry')),
  rect: (n) =>
    new Path().addRoundedRect(
      { x: n('x'), y: n('y'), width: n('width'), height: n('height') },
      { cornerRadius: n('rx', n('ry')), style: 'circular' },
    ),
};

interface Ring {
  readonly center: Point;
  readonly radius: number;
  readonly isFilled: boolean;
}

export interface IconDrawing {
  /** All but the circles, which are dots or rings by the width of the line. */
  readonly lines: Path;
  readonly circles: readonly Ring[];
}

const drawings = new WeakMap<IconData, IconDrawing>();

const isElement = (entry: unknown) => Array.isArray(entry) && Object(entry[1]) === entry[1];

export const isIconData = (value: unknown): value is IconData =>
  Array.isArray(value) && value.every(isElement);

export function readIcon(icon: IconData, check: Check): IconDrawing {
  const known = drawings.get(icon);
  if (known) return known;
  if (!isIconData(icon)) {
    throw check.error(
      `icon is ${show(icon)}`,
      `Import one from 'lucide' (not 'lucide-react'), or make one of SVG markup with svgIcon().`,
    );
  }
  const drawing = { lines: new Path(), circles: [] as Ring[] };
  for (const [tag, attributes] of icon) {
    const n: Read = (name, fallback = 0) => Number(attributes[name] ?? fallback);
    const isFilled = (attributes.fill ?? 'none') !== 'none';
    // Firefox's canvas drops a line of no length, which SVG shows as a dot.
    if (tag === 'line' && n('x1') === n('x2') && n('y1') === n('y2'))
      drawing.circles.push({ center: { x: n('x1'), y: n('y1') }, radius: 0, isFilled });
    else if (tag === 'circle')
      drawing.circles.push({ center: { x: n('cx'), y: n('cy') }, radius: n('r'), isFilled });
    else
      drawing.lines.addPath(check.lookUp('an element of the icon', tag, ELEMENTS)(n, attributes));
  }
  drawings.set(icon, drawing);
  return drawing;
}

/**
 * What to stroke and what to fill. Each is one path, so that a translucent colour is even where
 * lines cross. A circle that its line would close is a dot, since a stroke leaves a hole in it.
 */
export function iconPaths({ lines, circles }: IconDrawing, lineWidth: number) {
  const [stroked, filled] = [new Path().addPath(lines), new Path()];
  for (const { center, radius, isFilled } of circles) {
    const isDot = isFilled || radius <= lineWidth / 2;
    const reach = isDot ? radius + lineWidth / 2 : radius;
    (isDot ? filled : stroked).addEllipse(insetRect(rectAt(center, ZERO_SIZE), -reach));
  }
  return { stroked, filled };
}

interface ScaledPaths {
  readonly lineWidth: number;
  readonly unit: number;
  readonly stroked: Path;
  readonly filled: Path;
}

/** Rows show the same icons at one size. Their paths are then measured and printed once. */
const lastScaled = new WeakMap<IconDrawing, ScaledPaths>();

/** The same, with `unit` points for each step of the icon's grid. They are shared, and must not be changed. */
export function scaledIconPaths(
  drawing: IconDrawing,
  lineWidth: number,
  unit: number,
): ScaledPaths {
  const last = lastScaled.get(drawing);
  if (last?.lineWidth === lineWidth && last.unit === unit) return last;
  const { stroked, filled } = iconPaths(drawing, lineWidth);
  const toFrame = scaling(unit, unit);
  const scaled = {
    lineWidth,
    unit,
    stroked: stroked.applying(toFrame),
    filled: filled.applying(toFrame),
  };
  lastScaled.set(drawing, scaled);
  return scaled;
}
