// All of the main thread's CPU time from a change until rest, in one app made with Quoin and with Ionic.
import { setTimeout as wait } from 'node:timers/promises';
import { fixed, median, PAINTERS, WARM_UP } from './harness.js';

const RUNS = Number(process.env.RUNS ?? 15);
const VIEWPORT = { width: 390, height: 844 };

/** In milliseconds: how long a screen is given to appear, and each change to come to rest. */
const TO_APPEAR = 400;
const TO_REST = 1000;

async function open(bench, name) {
  const page = await bench.newPage(name === 'ionic' ? 'ionic.html' : 'quoin.html', VIEWPORT);
  async function time(work, seed) {
    await page.call('prepare', work, name, seed);
    await wait(TO_APPEAR);
    const spent = await page.cpuTime(() => page.call('change', work).then(() => wait(TO_REST)));
    await page.call('clear');
    return spent;
  }
  return { name, page, time };
}

export async function apps(bench) {
  const contenders = [];
  for (const name of ['ionic', ...PAINTERS]) contenders.push(await open(bench, name));
  const rows = [];
  let seed = 0;
  for (const work of process.env.WORK?.split(',') ?? (await contenders[0].page.call('list'))) {
    const times = contenders.map(() => []);
    for (let run = -WARM_UP; run < RUNS; run++) {
      seed++;
      for (const [index, { time }] of contenders.entries()) {
        const spent = await time(work, seed);
        if (run >= 0) times[index].push(spent);
      }
    }
    const [ionic, ...others] = times.map(median);
    const cells = others.map((own, index) => [
      PAINTERS[index],
      `${fixed(own)} ms (${fixed(own / ionic, 2)})`,
    ]);
    rows.push({ work, ionic: `${fixed(ionic)} ms`, ...Object.fromEntries(cells) });
  }
  for (const { page } of contenders) await page.close();
  console.log(`Main-thread time until rest (÷ Ionic's): the median of ${RUNS} runs`);
  console.table(rows);
}
