// Times preparing a text against wrapping it at a new width, from 10 kB to 1 MB of UTF-8.
import { runStyleOf } from '../renderer/text/run-style.js';
import { Paragraph } from '../renderer/text/typesetting/paragraph.js';
import { typeset } from '../renderer/text/typesetting/typeset.js';
import { Environment } from '../renderer/values/environment.js';
import '../src/testing.js';

const RUNS = 2;
let seed = 1;
const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const characters = (length: number, first: number, range: number) =>
  Array.from({ length }, () => String.fromCharCode(first + below(range))).join('');
const vocabulary = Array.from({ length: 5000 }, () => characters(2 + below(7), 0x61, 26));

const SAMPLES = {
  prose: (bytes: number) =>
    Array.from({ length: bytes / 6 }, () => vocabulary[below(vocabulary.length)]).join(' '),
  CJK: (bytes: number) => characters(bytes / 3, 0x4e00, 2000),
  'one word': (bytes: number) => characters(bytes, 0x61, 26),
};

function time<T>(work: () => T): [T, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

const style = runStyleOf(new Environment());
for (const [name, sample] of Object.entries(SAMPLES)) {
  for (const bytes of [10_000, 100_000, 1_000_000]) {
    let [prepare, wrap] = [Infinity, Infinity];
    for (let run = 0; run < RUNS; run++) {
      const text = sample(bytes);
      const [paragraph, preparing] = time(() => new Paragraph([{ text, style }], style));
      prepare = Math.min(prepare, preparing);
      for (const width of [320, 343, 361]) {
        wrap = Math.min(wrap, time(() => typeset(paragraph, { width, height: undefined }))[1]);
      }
    }
    const times = `prepare ${prepare.toFixed(1)} ms, wrap ${wrap.toFixed(2)} ms`;
    console.log(`${name}, ${bytes / 1000} kB: ${times}, ratio ${(prepare / wrap).toFixed(1)}`);
  }
}
