export interface Swim {
  id: number;
  /** Midnight in UTC. */
  date: Date;
  place: string;
  metres: number;
  seconds: number;
  celsius: number;
  /** Whether a watch counted the strokes, which it has not for a swim that was typed in. */
  hasStrokeRates: boolean;
}

export interface Month {
  id: number;
  date: Date;
  swims: Swim[];
}

export const TODAY = new Date(Date.UTC(2025, 8, 21));
const DAY = 86_400_000;
const daysAgo = (count: number) => new Date(TODAY.getTime() - count * DAY);
const PLACES = [
  'Gull Rock',
  'Lantern Bay',
  'The Old Slip',
  'Seal Point',
  'Long Sands',
  'Kelp Reef',
];

/** From 0 to 1. It looks like chance, and is the same on every visit. */
function noise(index: number, channel: number): number {
  const mixed = Math.imul(index * 31 + channel + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** The swim of some days ago. The sea is warmest in August, and warm swims are longer. */
function swimAt(id: number): Swim {
  const celsius = 13 + 4.5 * Math.cos((2 * Math.PI * (id - 30)) / 365.25) + noise(id, 0);
  const metres = 10 * Math.round(celsius * (5 + 9 * noise(id, 1)));
  const seconds = Math.round(metres * (1.12 + 0.16 * noise(id, 2)));
  const place = PLACES[Math.floor(noise(id, 3) * PLACES.length)] ?? '';
  return { id, date: daysAgo(id), place, metres, seconds, celsius, hasStrokeRates: true };
}

/** Newest first, as the log always is. */
export const SAMPLE_SWIMS = Array.from({ length: 10_000 }, (_, id) => swimAt(id));

export function byMonth(swims: readonly Swim[]): Month[] {
  const months: Month[] = [];
  for (const swim of swims) {
    const id = 12 * swim.date.getUTCFullYear() + swim.date.getUTCMonth();
    if (months.at(-1)?.id !== id) months.push({ id, date: swim.date, swims: [] });
    months.at(-1)?.swims.push(swim);
  }
  return months;
}

const MONDAY = daysAgo(6);

/** From Monday to Sunday, which is today. */
export const WEEKDAYS = [6, 5, 4, 3, 2, 1, 0].map(daysAgo);

/** Oldest first. */
export const thisWeek = (swims: readonly Swim[]) =>
  swims.filter(({ date }) => date.getTime() >= MONDAY.getTime()).reverse();

export const total = (swims: readonly Swim[], measure: 'metres' | 'seconds') =>
  swims.reduce((sum, swim) => sum + swim[measure], 0);

/** Strokes a minute, at each twelfth of the way. */
export const strokeRates = ({ id }: Swim) =>
  Array.from({ length: 13 }, (_, part) => Math.round(54 + part / 2 + 6 * noise(id, 4 + part)));
