import { type Point } from './geometry.js';
import { at } from './lists.js';
import { sum } from './numbers.js';
import { between, flatten, toSubpaths } from './path-commands.js';
import { Path } from './path.js';

type Polygon = readonly Point[];

const polygonsOf = ({ commands }: Path): Polygon[] =>
  toSubpaths(commands).map(({ segments }) =>
    segments.flatMap((segment, index) => flatten(segment).slice(index === 0 ? 0 : 1)),
  );

const edgesOf = (polygon: Polygon) =>
  polygon.map((from, index) => [from, at(polygon, (index + 1) % polygon.length)] as const);

/** For each edge of a convex outline, how far inside it a point lies. Other outlines have none. */
function sidesOf([polygon, second]: readonly Polygon[]) {
  if (!polygon || second) return undefined;
  const edges = edgesOf(polygon);
  const turn = Math.sign(sum(edges.map(([a, b]) => a.x * b.y - b.x * a.y)));
  const sides = edges.flatMap(([a, b]) => {
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    // An edge of next to no length has no direction to trust.
    if (length < 0.01) return [];
    return ({ x, y }: Point) =>
      (turn * ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x))) / length;
  });
  return turn && sides.every((side) => polygon.every((point) => side(point) > -0.5))
    ? sides
    : undefined;
}

/** The part of a path that lies inside another, if that is convex, by Sutherland and Hodgman's method. */
export function cutToConvex(whole: Path, outline: Path): Path | undefined {
  const sides = sidesOf(polygonsOf(outline));
  if (!sides) return undefined;
  const path = new Path();
  for (let polygon of polygonsOf(whole)) {
    for (const side of sides) {
      if (polygon.every((point) => side(point) >= 0)) continue;
      polygon = edgesOf(polygon).flatMap(([a, b]) => {
        const [from, to] = [side(a), side(b)];
        const kept = from < 0 ? [] : [a];
        return from < 0 === to < 0 ? kept : [...kept, between(a, b, from / (from - to))];
      });
    }
    if (polygon.length > 2) path.addLines(polygon).closeSubpath();
  }
  return path;
}
