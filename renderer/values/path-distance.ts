import type { Point } from './geometry.js';
import { at } from './lists.js';
import { clamp } from './numbers.js';
import { between, distance, flatten, toSubpaths } from './path-commands.js';
import type { Path } from './path.js';

/** How far a point is from the nearest line or curve of a path. */
export function outlineDistance(path: Path, point: Point): number {
  let nearest = Infinity;
  for (const { segments } of toSubpaths(path.commands)) {
    const corners = segments.flatMap(flatten);
    for (let index = 1; index < corners.length; index++) {
      const [from, to] = [at(corners, index - 1), at(corners, index)];
      const dot = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
      const share = clamp(dot / distance(from, to) ** 2 || 0, 0, 1);
      nearest = Math.min(nearest, distance(point, between(from, to, share)));
    }
  }
  return nearest;
}
