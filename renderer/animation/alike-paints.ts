import {
  CLEAR,
  inkOf,
  isColor,
  shadowsOf,
  type Ink,
  type Paint,
  type Stop,
} from '../values/index.js';

/** A colour as a gradient that looks the same, or a gradient with as many stops as another. */
function inkLike(ink: Ink, other: Ink): Ink {
  if (isColor(other)) return ink;
  if (isColor(ink))
    return { ...other, stops: other.stops.map((stop) => ({ ...stop, color: ink })) };
  const last = ink.stops.at(-1);
  const missing = other.stops.length - ink.stops.length;
  return last && missing > 0
    ? { ...ink, stops: [...ink.stops, ...Array<Stop>(missing).fill(last)] }
    : ink;
}

/** A paint that looks as it did, and has each part that another has, so that one can become the other. */
export function paintLike(paint: Paint, other: Paint): Paint {
  const ink = inkLike(inkOf(paint), inkOf(other));
  const own = shadowsOf(paint);
  const added = shadowsOf(other)
    .slice(own.length)
    .map((shadow) => ({ ...shadow, color: CLEAR }));
  if (added.length > 0) return { ink, shadows: [...own, ...added] };
  if (ink === inkOf(paint)) return paint;
  return own.length > 0 ? { ink, shadows: own } : ink;
}

export const isPaint = (value: unknown): value is Paint =>
  typeof value === 'object' &&
  value !== null &&
  ('alpha' in value || 'stops' in value || 'ink' in value);
