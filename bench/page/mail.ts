export interface Mail {
  readonly id: number;
  readonly title: string;
  readonly body: string;
  readonly time: string;
  readonly color: string;
}

export interface MailboxProps {
  mail: readonly Mail[];
  width: number;
}

export const HEIGHT = 844;

const COLORS = ['#ff383c', '#ff8d28', '#34c759', '#0088ff', '#6155f5'];
const SYLLABLES = 'ta re mi no su la ven dor pi que ex an tion ing ly ba co ster ul gra'.split(' ');

/** Park and Miller's generator, so that every contender gets the same mail in a run. */
function randomFrom(seed: number) {
  let state = seed * 7919 + 1;
  return (below: number) => (state = (state * 48271) % 2147483647) % below;
}

/** Each seed has 1,000 words of its own, which are used about as unevenly as a language's. */
export function makeMail(count: number, seed: number): Mail[] {
  const random = randomFrom(seed);
  const coin = (length: number) =>
    Array.from({ length }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
  const vocabulary = Array.from({ length: 1000 }, (_, rank) => coin(rank < 20 ? 1 : 2 + random(2)));
  const words = (length: number) =>
    Array.from({ length }, () => vocabulary[Math.floor(1000 ** (random(1e6) / 1e6))]).join(' ');
  return Array.from({ length: count }, (_, id) => ({
    id,
    title: `${words(2)} ${id}`,
    body: words(6 + random(7)),
    time: `${1 + random(12)}:${String(random(60)).padStart(2, '0')}`,
    color: COLORS[id % COLORS.length] ?? 'black',
  }));
}
