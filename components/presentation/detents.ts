import {
  clamp,
  show,
  type Check,
  type EdgeInsets,
  type Size,
} from '../../renderer/values/index.js';

/** A height at which a sheet rests: half of the greatest, all of it, a share of it, or points. */
export type PresentationDetent = 'medium' | 'large' | { fraction: number } | { height: number };

const CARD = { fromWidth: 640, width: 540, height: 660, margin: 24 };
/** How much of what is behind shows above a large sheet. */
const HEADROOM = 12;
const LEAST_HEIGHT = 44;

function checkDetent(detent: PresentationDetent, check: Check): PresentationDetent {
  if (typeof detent === 'string')
    return check.oneOf('a detent', detent, ['medium', 'large'] as const);
  const given = check.options<{ fraction?: number; height?: number }>(detent, [
    'fraction',
    'height',
  ]);
  const height = check.length('height', given.height);
  return height === undefined
    ? { fraction: check.length('fraction', given.fraction) ?? 1 }
    : { height };
}

export function checkDetents(detents: readonly PresentationDetent[], check: Check) {
  const given: unknown = detents;
  if (Array.isArray(given) && given.length > 0)
    return detents.map((each) => checkDetent(each, check));
  throw check.error(`detents is ${show(given)}`, `Pass a list such as ['medium', 'large'].`);
}

function heightOf(detent: PresentationDetent, greatest: number): number {
  if (typeof detent === 'string') return detent === 'large' ? greatest : greatest / 2;
  return 'height' in detent ? detent.height : detent.fraction * greatest;
}

/** A sheet's measures in some room. At the bottom edge, its heights include the unsafe region. */
export function measureSheet(
  detents: readonly PresentationDetent[],
  room: Size,
  insets: EdgeInsets,
) {
  const isCard = room.width >= CARD.fromWidth;
  const safe = room.height - insets.top - insets.bottom;
  const greatest = Math.max(
    0,
    isCard ? Math.min(CARD.height, safe - 2 * CARD.margin) : safe - HEADROOM,
  );
  const unsafe = isCard ? 0 : insets.bottom;
  const heights = detents.map(
    (each) => unsafe + clamp(heightOf(each, greatest), Math.min(LEAST_HEIGHT, greatest), greatest),
  );
  return { isCard, width: isCard ? CARD.width : room.width, heights };
}

/** Where a sheet that is let go at a height comes to rest: at an index, or at -1 for closed. */
export function nearestDetent(heights: readonly number[], height: number): number {
  const distances = [0, ...heights].map((each) => Math.abs(each - height));
  return distances.indexOf(Math.min(...distances)) - 1;
}
