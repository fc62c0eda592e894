import { COLORS, writerFor } from './words.js';

export interface Mail {
  readonly id: number;
  readonly title: string;
  readonly body: string;
  readonly time: string;
  readonly color: string;
}

export interface Mailbox {
  readonly mail: readonly Mail[];
  readonly width: number;
}

export function makeMail(count: number, seed: number, firstId = 0): Mail[] {
  const { random, words } = writerFor(seed);
  return Array.from({ length: count }, (_, index) => ({
    id: firstId + index,
    title: `${words(2)} ${index}`,
    body: words(6 + random(7)),
    time: `${1 + random(12)}:${String(random(60)).padStart(2, '0')}`,
    color: COLORS[index % COLORS.length] ?? 'black',
  }));
}
