// A Table of 100,000 rows and 8 columns, beside TanStack Table with TanStack Virtual.
import { fixed, median, PAINTERS } from './harness.js';
import { rowsOf, runsOf } from './screens.js';

const VIEWPORT = { width: 1200, height: 900 };

async function scrolling(bench) {
  const contenders = [];
  for (const name of ['react-dom', ...PAINTERS]) {
    const page = await bench.newPage('', VIEWPORT);
    await page.call('mount', 'table', name, 1);
    await page.call('frames', 200, 40);
    contenders.push({ name, page, times: [] });
  }
  for (let run = 0; run < 7; run++) {
    for (const { page, times } of contenders)
      times.push((await page.cpuTime(() => page.call('frames', 100, 40))) / 100);
  }
  for (const { page } of contenders) await page.close();
  const ratio = (times) => median(times.map((time, run) => time / contenders[0].times[run]));
  return Object.fromEntries(
    contenders.map(({ name, times }) => [
      name,
      `${fixed(median(times))} ms (${fixed(ratio(times), 2)})`,
    ]),
  );
}

export async function table(bench) {
  console.log('Main-thread time for a frame of scrolling (÷ TanStack’s): the median of 7 runs');
  console.table([await scrolling(bench)]);
  console.log('Time to the next frame (÷ TanStack’s)');
  console.table(rowsOf('table', await runsOf(bench, 'table', VIEWPORT)));
}
