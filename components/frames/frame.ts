import { toGuidePair, type Alignment } from '../../renderer/layout/index.js';
import { clamp, type Check } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { FixedFrameLayer, FlexibleFrameLayer, type Bounds } from './frame-layers.js';

/** A side is either fixed (`width`) or flexible (`minWidth`, `idealWidth`, `maxWidth`). */
export interface FrameOptions {
  width?: number;
  height?: number;
  minWidth?: number;
  /** The width when none is proposed. */
  idealWidth?: number;
  /** `Infinity` takes all the width that is proposed. */
  maxWidth?: number;
  minHeight?: number;
  /** The height when none is proposed. */
  idealHeight?: number;
  /** `Infinity` takes all the height that is proposed. */
  maxHeight?: number;
  /**
   * Where the view lies in the frame.
   * @default 'center'
   */
  alignment?: Alignment;
}

const WIDTHS = ['width', 'minWidth', 'idealWidth', 'maxWidth'] as const;
const HEIGHTS = ['height', 'minHeight', 'idealHeight', 'maxHeight'] as const;
const OPTIONS = [...WIDTHS, ...HEIGHTS, 'alignment'] as const;

function readSide(options: FrameOptions, names: typeof WIDTHS | typeof HEIGHTS, check: Check) {
  const [fixedName, minName, idealName, maxName] = names;
  const remedy = `Pass a finite number of 0 or more. To fill the room, use ${maxName}: Infinity.`;
  const fixed = check.length(fixedName, options[fixedName], remedy);
  const min = check.length(minName, options[minName], remedy);
  const ideal = check.length(idealName, options[idealName], remedy);
  let max = check.limit(maxName, options[maxName]);
  if (min === undefined && ideal === undefined && max === undefined) return { fixed };
  if (fixed !== undefined) {
    throw check.error(
      `${fixedName} is ${fixed}, but ${minName}, ${idealName} or ${maxName} is given too`,
      'Make the side either fixed or flexible, or use two frames.',
    );
  }
  if (min !== undefined && max !== undefined && min > max) {
    const problem = `${minName} (${min}) is above ${maxName} (${max}), so ${min} is used for both`;
    check.warn(`${minName} above`, problem, `Lower ${minName} or raise ${maxName}.`);
    max = min;
  }
  const within = ideal === undefined ? ideal : clamp(ideal, min ?? 0, max ?? Infinity);
  return { fixed, bounds: { min, ideal: within, max } };
}

const exactly = (length: number | undefined): Bounds => ({
  min: length,
  ideal: length,
  max: length,
});

/**
 * Puts the view in a box. The view is proposed the box's size, but keeps its own and may overflow.
 * @example frame({ width: 44, height: 44 })
 * @example frame({ maxWidth: Infinity, alignment: 'leading' })
 */
export const frame = defineModifier('frame', (chain, options: FrameOptions) => {
  const { check } = chain;
  const alignment = toGuidePair(check.options(options, OPTIONS).alignment, check);
  const width = readSide(options, WIDTHS, check);
  const height = readSide(options, HEIGHTS, check);
  if (!width.bounds && !height.bounds) {
    chain.wrap(FixedFrameLayer, { width: width.fixed, height: height.fixed, alignment });
    return;
  }
  chain.wrap(FlexibleFrameLayer, {
    width: width.bounds ?? exactly(width.fixed),
    height: height.bounds ?? exactly(height.fixed),
    alignment,
  });
});
