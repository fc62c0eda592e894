// The library's main module would bring its transforms too.
import arcToCurves from 'svgpath/lib/a2c.js';
import parse from 'svgpath/lib/path_parse.js';
import { Check, show } from './check.js';
import { ORIGIN, type Point } from './geometry.js';
import { at } from './lists.js';
import { between, type PathCommand } from './path-commands.js';
import { Path } from './path.js';

const REMEDY = `Pass the d attribute of an SVG path, as in 'M0 0 L10 0 L5 8 Z'.`;

/** Lengths and outlines multiply coordinates, and must not overflow. */
const LARGEST_NUMBER = 1e30;

export const pathFromSvg = (data: string): Path =>
  Path.of(svgCommands(data, new Check('Path.fromSVG()')));

function svgCommands(data: unknown, check: Check): PathCommand[] {
  if (typeof data !== 'string') throw check.error(`the data is ${show(data)}`, REMEDY);
  const { err, segments } = parse(data);
  // It also reads Catmull-Rom curves, which never became part of SVG.
  if (/r/i.test(data) && !err) throw check.error(`${show(data)} is corrupt: bad command R`, REMEDY);
  if (err) throw check.error(`${show(data)} is corrupt: ${err.replace('SvgPath: ', '')}`, REMEDY);

  const commands = toCommands(segments);
  const isUsable = ({ x, y }: Point) => Math.max(Math.abs(x), Math.abs(y)) <= LARGEST_NUMBER;
  if (commands.every(({ points }) => points.every(isUsable))) return commands;
  throw check.error(`${show(data)} has a number that is too large`, REMEDY);
}

function toCommands(segments: ReturnType<typeof parse>['segments']): PathCommand[] {
  const commands: PathCommand[] = [];
  let [pen, start] = [ORIGIN, ORIGIN];
  let last: { verb: string; control: Point } | undefined;
  for (const [given, ...numbers] of segments) {
    const verb = given.toUpperCase();
    const [from, origin, before] = [pen, verb === given ? ORIGIN : pen, last];
    const pointAt = (index: number) => ({
      x: origin.x + at(numbers, index),
      y: origin.y + at(numbers, index + 1),
    });
    // A smooth curve mirrors the last control of a curve of its own kind.
    const mirrored = (kind: string) =>
      before?.verb === kind ? between(before.control, from, 2) : from;
    last = undefined;
    if (verb === 'Z') pen = start;
    else if (verb === 'H') pen = { x: origin.x + at(numbers, 0), y: from.y };
    else if (verb === 'V') pen = { x: from.x, y: origin.y + at(numbers, 0) };
    else pen = pointAt(numbers.length - 2);

    if (verb === 'Z') commands.push({ verb, points: [] });
    else if (verb === 'M') commands.push({ verb, points: [(start = pen)] });
    else if (verb === 'A') commands.push(...arc(from, pen, numbers));
    else if (verb === 'C' || verb === 'S') {
      last = { verb: 'C', control: pointAt(numbers.length - 4) };
      commands.push({
        verb: 'C',
        points: [verb === 'C' ? pointAt(0) : mirrored('C'), last.control, pen],
      });
    } else if (verb === 'Q' || verb === 'T') {
      last = { verb: 'Q', control: verb === 'Q' ? pointAt(0) : mirrored('Q') };
      commands.push({
        verb: 'C',
        points: [between(from, last.control, 2 / 3), between(pen, last.control, 2 / 3), pen],
      });
    } else commands.push({ verb: 'L', points: [pen] });
  }
  return commands;
}

/** One with no radius is a line. */
function arc(
  from: Point,
  to: Point,
  [rx = 0, ry = 0, angle = 0, isLarge = 0, sweep = 0]: readonly number[],
): PathCommand[] {
  const curves = arcToCurves(from.x, from.y, to.x, to.y, isLarge, sweep, rx, ry, angle);
  if (curves.length === 0) return [{ verb: 'L', points: [to] }];
  return curves.map((curve) => {
    const pointAt = (index: number) => ({ x: at(curve, index), y: at(curve, index + 1) });
    return { verb: 'C', points: [pointAt(2), pointAt(4), pointAt(6)] };
  });
}
