import { insetRect, moveRect, sum } from '../../values/index.js';
import { drawSheet, withSheet, type Sheet } from './sheet.js';

/** A wider blur is made on a smaller bitmap, where it takes few draws and looks the same. */
const WIDEST = 2.5;
/** The variance that shrinking and enlarging add by themselves, in squared pixels of the small bitmap. */
const RESAMPLING = 0.25;

/** Each draw rounds its colours, so one that lies between two pixels stands for both. */
function samplesOf(deviation: number): { offset: number; weight: number }[] {
  const bell = (offset: number) => Math.exp(-(offset ** 2) / (2 * deviation ** 2));
  const samples = [{ offset: 0, weight: 1 }];
  for (let near = 1; near < Math.max(2, 2.5 * deviation); near += 2) {
    const weight = bell(near) + bell(near + 1);
    const offset = near + bell(near + 1) / weight;
    samples.push({ offset, weight }, { offset: -offset, weight });
  }
  const total = sum(samples.map(({ weight }) => weight));
  return samples.map(({ offset, weight }) => ({ offset, weight: weight / total }));
}

/** Adds up shifted copies of a sheet, weighted by a bell curve. */
function smear(target: Sheet, source: Sheet, deviation: number, [dx, dy]: [number, number]): void {
  const { context } = target;
  context.globalCompositeOperation = 'lighter';
  for (const { offset, weight } of samplesOf(deviation)) {
    const shift = offset / source.density;
    context.globalAlpha = weight;
    drawSheet(context, { ...source, area: moveRect(source.area, dx * shift, dy * shift) });
  }
}

/**
 * Draws a sheet blurred, where a canvas has no filters. It reads no pixels, so it also works on a
 * picture from another site.
 */
export function drawBlurred(
  target: CanvasRenderingContext2D,
  source: Sheet,
  radius: number,
  isShrunk = false,
): void {
  const { area, density } = source;
  if (radius * density > WIDEST) {
    withSheet(area, density / 2, (half) => {
      drawSheet(half.context, source);
      drawBlurred(target, half, radius, true);
    });
    return;
  }
  const deviation = Math.sqrt((radius * density) ** 2 - (isShrunk ? RESAMPLING : 0));
  if (!(deviation > 0.2)) {
    drawSheet(target, source);
    return;
  }
  const blurred = insetRect(area, -3 * radius);
  withSheet(blurred, density, (across) => {
    smear(across, source, deviation, [1, 0]);
    withSheet(blurred, density, (down) => {
      smear(down, across, deviation, [0, 1]);
      drawSheet(target, down);
    });
  });
}
