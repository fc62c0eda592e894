import type { Axes, Point, Rect } from './geometry.js';

/** Where something on the screen was in the content, and where a change has put it. */
export interface Move {
  readonly from: Rect;
  readonly to: Rect;
}

/** Stacks are arranged in 32-bit floats, so views that move together may differ by this much. */
const SLACK = 0.1;

export const shiftOf = ({ from, to }: Move): Point => ({ x: to.x - from.x, y: to.y - from.y });

function isBefore(a: Rect, b: Rect, axes: Axes): boolean {
  const isAbove = axes !== 'horizontal' && a.y + a.height <= b.y + SLACK;
  return isAbove || (axes !== 'vertical' && a.x + a.width <= b.x + SLACK);
}

/** Whether the two have changed places. */
export const havePassed = (a: Move, b: Move, axes: Axes): boolean =>
  (isBefore(a.from, b.from, axes) && isBefore(b.to, a.to, axes)) ||
  (isBefore(b.from, a.from, axes) && isBefore(a.to, b.to, axes));

/** The largest set that has moved as one. Of two that are equal, the later. */
export function largestBloc<M extends Move>(moves: readonly M[], axes: Axes): M[] {
  const blocs: { shift: Point; members: M[] }[] = [];
  for (const move of moves) {
    const { x, y } = shiftOf(move);
    const shift = { x: axes === 'vertical' ? 0 : x, y: axes === 'horizontal' ? 0 : y };
    const bloc = blocs.find(
      (each) => Math.hypot(each.shift.x - shift.x, each.shift.y - shift.y) < SLACK,
    );
    if (bloc) bloc.members.push(move);
    else blocs.push({ shift, members: [move] });
  }
  return blocs.reduce<M[]>(
    (most, { members }) => (members.length < most.length ? most : members),
    [],
  );
}

/**
 * The move to follow, so that the reader keeps their place: the first on the screen. But a row that
 * has changed its place in the order must not be chased, so then it is what most of them did.
 * @param neighbours What lay just out of sight, and shows if the first has passed it.
 */
export function moveToFollow<M extends Move>(
  seen: readonly M[],
  neighbours: readonly Move[],
  axes: Axes,
): M | undefined {
  const [first] = seen;
  if (!first) return undefined;
  const hasPassed = (other: Move) => other !== first && havePassed(first, other, axes);
  if (!seen.some(hasPassed) && !neighbours.some(hasPassed)) return first;
  const bloc = largestBloc(seen, axes);
  return bloc.length > 1 ? bloc[0] : undefined;
}
