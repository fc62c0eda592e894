import svgpath from 'svgpath';
import { show, type Check } from './check.js';
import type { Point } from './geometry.js';
import { between, type PathCommand } from './path-commands.js';

const REMEDY = `Pass the d attribute of an SVG path, as in 'M0 0 L10 0 L5 8 Z'.`;

/** Lengths and outlines multiply coordinates, and must not overflow. */
const LARGEST_NUMBER = 1e30;

export function svgCommands(data: unknown, check: Check): PathCommand[] {
  if (typeof data !== 'string') throw check.error(`the data is ${show(data)}`, REMEDY);
  const parsed = svgpath(data);
  // The parser reports a fault only in this field, which its types leave out.
  const { err } = parsed as { err?: string };
  // It also reads Catmull-Rom curves, which never became part of SVG.
  if (/r/i.test(data) && !err) throw check.error(`${show(data)} is corrupt: bad command R`, REMEDY);
  if (err) throw check.error(`${show(data)} is corrupt: ${err.replace('SvgPath: ', '')}`, REMEDY);

  const commands: PathCommand[] = [];
  parsed
    .abs()
    .unshort()
    .unarc()
    .iterate(([verb, ...numbers], _, x, y) => {
      if (!numbers.every((number) => Math.abs(number) <= LARGEST_NUMBER)) {
        throw check.error(`${show(data)} has a number that is too large`, REMEDY);
      }
      commands.push(toCommand(verb, numbers, { x, y }));
    });
  return commands;
}

function toCommand(verb: string, numbers: readonly number[], pen: Point): PathCommand {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
  const [first, second] = [
    { x: a, y: b },
    { x: c, y: d },
  ];
  if (verb === 'M' || verb === 'L') return { verb, points: [first] };
  if (verb === 'H') return { verb: 'L', points: [{ x: a, y: pen.y }] };
  if (verb === 'V') return { verb: 'L', points: [{ x: pen.x, y: a }] };
  if (verb === 'C') return { verb, points: [first, second, { x: e, y: f }] };
  if (verb === 'Q') {
    return {
      verb: 'C',
      points: [between(pen, first, 2 / 3), between(second, first, 2 / 3), second],
    };
  }
  return { verb: 'Z', points: [] };
}
