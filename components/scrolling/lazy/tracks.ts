import type { GuidePair } from '../../../renderer/layout/index.js';
import { clamp, largest, sum, TOLERANCE } from '../../../renderer/values/index.js';

/** A column of a lazy grid, or a row of a horizontal one, as it was asked for. */
export interface TrackRequest {
  readonly size: number | 'flexible' | 'adaptive';
  readonly minimum: number;
  readonly maximum: number;
  /** The gap after it. */
  readonly spacing: number;
  readonly alignment: GuidePair | undefined;
}

export interface Track {
  readonly start: number;
  /** Left out where a stack was proposed no thickness. */
  readonly thickness: number | undefined;
  readonly alignment: GuidePair | undefined;
}

/** No screen shows more, and a tiny minimum must not make millions. */
const MOST_ADAPTIVE = 1000;

/** With no room to divide, an adaptive item is one track as thick as its cells. */
export const fittedToCells = (requests: readonly TrackRequest[], cells: readonly number[]) =>
  requests.map((request, index) => {
    const own = cells.filter((_, cell) => cell % requests.length === index);
    return request.size === 'adaptive' && own.length > 0
      ? { ...request, size: largest(own) }
      : request;
  });

/** Divides the room among tracks. With no room given, each takes its minimum. */
export function resolveTracks(requests: readonly TrackRequest[], room = 0) {
  const gaps = sum(requests.slice(0, -1).map(({ spacing }) => spacing));
  const fixed = requests.map(({ size }) => size).filter((size) => typeof size === 'number');
  let remaining = room - gaps - sum(fixed);
  let sharers = requests.length - fixed.length;

  const tracks: Track[] = [];
  let [start, extent] = [0, 0];
  for (const { size, minimum, maximum, spacing, alignment } of requests) {
    let [count, thickness] = [1, typeof size === 'number' ? size : 0];
    if (typeof size !== 'number') {
      const share = remaining / sharers--;
      const fitting = Math.floor((share + spacing) / (minimum + spacing) + TOLERANCE) || 1;
      if (size === 'adaptive') count = clamp(fitting, 1, MOST_ADAPTIVE);
      thickness = clamp((share - spacing * (count - 1)) / count, minimum, maximum);
      // What a capped track gives up is not handed on.
      remaining -= Math.max(share, thickness);
    }
    for (let index = 0; index < count; index++) {
      tracks.push({ start, thickness, alignment });
      extent = start + thickness;
      start = extent + spacing;
    }
  }
  return { tracks, extent };
}
