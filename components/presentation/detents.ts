import {
  clamp,
  show,
  type Check,
  type EdgeInsets,
  type Size,
  at,
  equal,
} from '../../renderer/values/index.js';
import { optionalHandler } from '../events/gesture.js';

/** A height at which a sheet rests: half of the greatest, all of it, a share of it, or points. */
export type PresentationDetent = 'medium' | 'large' | { fraction: number } | { height: number };

export interface DetentOptions {
  /**
   * The heights that it can rest at. In a Host lower than 480, `'medium'` is as tall as `'large'`.
   * @default ['large']
   */
  detents?: readonly PresentationDetent[];
  /**
   * The one of them that it rests at.
   * @default its own state, which starts at the first
   */
  detent?: PresentationDetent;
  /** Called when the user moves it to another one. */
  onDetentChange?: (detent: PresentationDetent) => void;
}

/** The same, checked. */
export interface SheetSizing {
  readonly detents: readonly PresentationDetent[];
  /** The index of the one that the app has chosen. */
  readonly selected?: number | undefined;
  readonly onSelect?: (index: number) => void;
}

export const LARGE_ONLY: SheetSizing = { detents: ['large'] };

const CARD = { fromWidth: 640, width: 540, height: 660, margin: 24 };
/** How much of what is behind shows above a large sheet. */
const HEADROOM = 12;
const LEAST_HEIGHT = 44;

export function checkDetent(detent: PresentationDetent, check: Check): PresentationDetent {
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

function checkDetents(detents: readonly PresentationDetent[], check: Check) {
  const given: unknown = detents;
  if (Array.isArray(given) && given.length > 0)
    return detents.map((each) => checkDetent(each, check));
  throw check.error(`detents is ${show(given)}`, `Pass a list such as ['medium', 'large'].`);
}

export function checkSizing(options: DetentOptions, check: Check): SheetSizing {
  const { detents: given = LARGE_ONLY.detents, detent, onDetentChange } = options;
  const detents = checkDetents(given, check);
  optionalHandler('onDetentChange', onDetentChange, check);
  const chosen = detent === undefined ? undefined : checkDetent(detent, check);
  const selected = chosen && detents.findIndex((each) => equal(each, chosen));
  if (selected === -1) {
    const problem = `detent ${show(detent)} is none of the detents, so it rests at the first`;
    check.warn('unknown detent', problem, `Pass one of ${show(detents)}.`);
  }
  return {
    detents,
    selected: selected && Math.max(0, selected),
    onSelect: (index) => onDetentChange?.(at(given, index)),
  };
}

function heightOf(detent: PresentationDetent, greatest: number): number {
  if (typeof detent === 'string') return detent === 'large' ? greatest : greatest / 2;
  return 'height' in detent ? detent.height : detent.fraction * greatest;
}

/** A sheet's measures in some room. At the bottom edge, its heights include the unsafe region. */
export function measureSheet(room: Size, insets: EdgeInsets, isCompactHeight: boolean) {
  const isCard = room.width >= CARD.fromWidth;
  const safe = room.height - insets.top - insets.bottom;
  const greatest = Math.max(
    0,
    isCard ? Math.min(CARD.height, safe - 2 * CARD.margin) : safe - HEADROOM,
  );
  const unsafe = isCard ? 0 : insets.bottom;
  const heightAt = (detent: PresentationDetent) => {
    // Half of so little holds nothing.
    const active = detent === 'medium' && isCompactHeight ? 'large' : detent;
    return unsafe + clamp(heightOf(active, greatest), Math.min(LEAST_HEIGHT, greatest), greatest);
  };
  return { isCard, width: isCard ? CARD.width : room.width, heightAt };
}

/** Where a sheet that is let go at a height comes to rest: at an index, or at -1 for closed. */
export function nearestDetent(
  heights: readonly number[],
  height: number,
  canClose: boolean,
): number {
  const distances = [canClose ? 0 : Infinity, ...heights].map((each) => Math.abs(each - height));
  return distances.indexOf(Math.min(...distances)) - 1;
}

/** The next in the list that has another height, going round, if there is one. */
export function nextDetent(heights: readonly number[], index: number): number | undefined {
  return heights
    .map((_, step) => (index + step) % heights.length)
    .find((each) => heights[each] !== heights[index]);
}
