import { at } from './lists.js';
import { clamp, sum } from './numbers.js';
import { between, distance, flatten, isCurve, splitCubic, toSubpaths } from './path-commands.js';
import type { PathCommand, Segment } from './path-commands.js';

/** The length of each of the steps that stand in for a segment. */
function stepsOf(segment: Segment): number[] {
  const points = flatten(segment);
  const steps = points.slice(1).map((point, index) => distance(at(points, index), point));
  if (!isCurve(segment)) return steps;
  // Chords fall short by the square of their length, so steps twice as long show by how much.
  const fine = sum(steps);
  const coarse = sum(
    steps.map((_, i) => (i % 2 ? distance(at(points, i - 1), at(points, i + 1)) : 0)),
  );
  const correction = 1 + ((fine - coarse) / 3 / fine || 0);
  return steps.map((step) => step * correction);
}

/** The value of t at a distance along a segment. */
function timeAt(steps: readonly number[], length: number): number {
  let left = length;
  for (const [index, step] of steps.entries()) {
    if (left < step) return (index + Math.max(0, left) / step || 0) / steps.length;
    left -= step;
  }
  return 1;
}

function slice(segment: Segment, from: number, to: number): Segment {
  if (!isCurve(segment)) return [between(...segment, from), between(...segment, to)];
  return splitCubic(splitCubic(segment, to)[0], from / to || 0)[1];
}

export const lengthOf = (commands: readonly PathCommand[]): number =>
  sum(toSubpaths(commands).flatMap(({ segments }) => segments.flatMap(stepsOf)));

/** The part between two shares of the whole length. A subpath that is kept whole stays closed. */
export function trimCommands(commands: readonly PathCommand[], from: number, to: number) {
  if (from <= 0 && to >= 1) return commands;
  const total = lengthOf(commands);
  const [start, end] = [clamp(from, 0, 1) * total, clamp(to, 0, 1) * total];
  const slack = total * 1e-12;
  const kept: PathCommand[] = [];
  let travelled = 0;
  for (const { segments, isClosed } of start < end ? toSubpaths(commands) : []) {
    const [entry, countBefore] = [travelled, kept.length];
    for (const segment of segments) {
      const steps = stepsOf(segment);
      const [first, last] = [start - travelled, end - travelled];
      travelled += sum(steps);
      if (travelled <= start + slack || last <= slack) continue;
      const part = slice(segment, timeAt(steps, first), timeAt(steps, last));
      if (kept.length === countBefore) kept.push({ verb: 'M', points: [part[0]] });
      if (isCurve(part)) kept.push({ verb: 'C', points: [part[1], part[2], part[3]] });
      else kept.push({ verb: 'L', points: [part[1]] });
    }
    const isWhole = kept.length > countBefore && entry >= start - slack && travelled <= end + slack;
    if (isClosed && isWhole) kept.push({ verb: 'Z', points: [] });
  }
  return kept;
}
