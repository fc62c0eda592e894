import { Path, show, type Check, received } from '../values/index.js';

/** A copy of a user's path, safe from later changes. One that cannot be drawn becomes empty. */
export function checkPath(given: unknown, check: Check): Path {
  const path = received(given);
  if (!(path instanceof Path)) {
    throw check.error(`the path is ${show(path)}`, 'Make one with new Path().');
  }
  const broken = path.commands
    .flatMap(({ points }) => points)
    .find(({ x, y }) => !Number.isFinite(x) || !Number.isFinite(y));
  if (!broken) return Path.of(path.commands);
  const problem = `a path has a point at (${broken.x}, ${broken.y}), so it is not drawn`;
  check.warn('path', problem, 'Give every point a finite x and y.');
  return new Path();
}
