export const COLORS = ['#ff383c', '#ff8d28', '#34c759', '#0088ff', '#6155f5'];
const SYLLABLES = 'ta re mi no su la ven dor pi que ex an tion ing ly ba co ster ul gra'.split(' ');

/** Each seed has 1,000 words of its own, which are used about as unevenly as a language's. */
export function writerFor(seed: number) {
  let state = seed * 7919 + 1;
  // Park and Miller's generator, so that every contender gets the same text.
  const random = (below: number) => (state = (state * 48271) % 2147483647) % below;
  const coin = (length: number) =>
    Array.from({ length }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
  const vocabulary = Array.from({ length: 1000 }, (_, rank) => coin(rank < 20 ? 1 : 2 + random(2)));
  const words = (length: number) =>
    Array.from({ length }, () => vocabulary[Math.floor(1000 ** (random(1e6) / 1e6))]).join(' ');
  return { random, words, price: () => (random(100_000) / 100).toFixed(2) };
}
