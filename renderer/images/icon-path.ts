import { show, type Check } from '../values/check.js';
import { Path } from '../values/path.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An icon as the `lucide` package has it: SVG elements, to be stroked, on a grid of 24 by 24. */
export type IconData = readonly (readonly [tag: string, attributes: Attributes])[];

export const ICON_GRID = 24;

type Read = (name: string, fallback?: number) => number;

const oval = (n: Read, rx: number, ry: number) =>
  new Path().addEllipse({ x: n('cx') - rx, y: n('cy') - ry, width: 2 * rx, height: 2 * ry });

const ELEMENTS: Record<string, (n: Read, attributes: Attributes) => Path> = {
  path: (_, { d = '' }) => Path.fromSVG(String(d)),
  polyline: (_, { points = '' }) => Path.fromSVG(`M${points}`),
  polygon: (_, { points = '' }) => Path.fromSVG(`M${points}Z`),
  line: (n) => new Path().move({ x: n('x1'), y: n('y1') }).addLine({ x: n('x2'), y: n('y2') }),
  // Only dots are filled, and a second ring closes them at any weight.
  circle: (n, { fill }) =>
    oval(n, n('r'), n('r')).addPath(fill ? oval(n, n('r') / 2, n('r') / 2) : new Path()),
  ellipse: (n) => oval(n, n('rx'), n('ry')),
  rect: (n) =>
    new Path().addRoundedRect(
      { x: n('x'), y: n('y'), width: n('width'), height: n('height') },
      { cornerRadius: n('rx', n('ry')), style: 'circular' },
    ),
};

const paths = new WeakMap<IconData, Path>();

const isElement = (entry: unknown) => Array.isArray(entry) && Object(entry[1]) === entry[1];

export const isIconData = (value: unknown): value is IconData =>
  Array.isArray(value) && value.every(isElement);

/** All of an icon's lines as one path, so that a translucent colour is even where they cross. */
export function iconPath(icon: IconData, check: Check): Path {
  let path = paths.get(icon);
  if (path) return path;
  if (!isIconData(icon)) {
    throw check.error(`icon is ${show(icon)}`, `Import one from 'lucide' (not 'lucide-react').`);
  }
  path = new Path();
  for (const [tag, attributes] of icon) {
    const read: Read = (name, fallback = 0) => Number(attributes[name] ?? fallback);
    path.addPath(check.lookUp('an element of the icon', tag, ELEMENTS)(read, attributes));
  }
  paths.set(icon, path);
  return path;
}
