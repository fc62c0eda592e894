import { applyFont, fillRun, missingSpacing } from '../../display/index.js';
import { BoundedCache } from '../../values/index.js';
import type { Font } from '../fonts/font.js';

const SIZE = 256;
/** Each end of a text is looked at through a window this many pixels wide, and as tall. */
const WINDOW = 3 * SIZE;

let shared: CanvasRenderingContext2D | null | undefined;

/** The first and the last column of the window that hold ink, to a part of a pixel. */
function inkedColumns(context: CanvasRenderingContext2D): [number, number] | undefined {
  const { data } = context.getImageData(0, 0, WINDOW, WINDOW);
  const coverageOf = (column: number) => {
    let most = 0;
    for (let at = column * 4 + 3; at < data.length; at += WINDOW * 4)
      most = Math.max(most, data[at] ?? 0);
    // A browser that guards against fingerprinting adds a little noise.
    return most > 8 ? most / 255 : 0;
  };
  let [first, last] = [0, WINDOW - 1];
  while (first < WINDOW && coverageOf(first) === 0) first++;
  if (first === WINDOW) return undefined;
  while (coverageOf(last) === 0) last--;
  return [first + 1 - coverageOf(first), last + coverageOf(last)];
}

function findSides(text: string, font: Font, isRightToLeft: boolean): [number, number] | null {
  const canvas = () =>
    Object.assign(document.createElement('canvas'), { width: WINDOW, height: WINDOW });
  const context = (shared ??= canvas().getContext('2d', { willReadFrequently: true }));
  if (!context) return null;
  const large = font.scaled(SIZE / font.size);
  applyFont(context, large);
  const width = context.measureText(text).width + missingSpacing(context, text, large);
  // The window moves in from an end until it meets ink, since a text may start or end with spaces.
  const search = (side: 0 | 1, from: number, step: number) => {
    for (let left = from; left > -2 * WINDOW && left < width + WINDOW; left += step) {
      context.clearRect(0, 0, WINDOW, WINDOW);
      fillRun(context, { text, font: large, isRightToLeft }, -left, 2 * SIZE);
      const column = inkedColumns(context)?.[side];
      if (column !== undefined) return ((left + column) * font.size) / large.size;
    }
    return undefined;
  };
  const [left, right] = [
    search(0, -SIZE, WINDOW),
    search(1, Math.ceil(width) + SIZE - WINDOW, -WINDOW),
  ];
  return left === undefined || right === undefined ? null : [left, right];
}

const known = new WeakMap<Font, BoundedCache<string, [number, number] | null>>();

/** Where the ink of a text starts and ends, found by drawing it. */
export function drawnSides(text: string, font: Font, isRightToLeft: boolean) {
  let sides = known.get(font);
  if (!sides) {
    sides = new BoundedCache(512, (key: string) =>
      findSides(key.slice(1), font, key.startsWith('<')),
    );
    known.set(font, sides);
  }
  return sides.get((isRightToLeft ? '<' : '>') + text);
}
