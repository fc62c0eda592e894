// `npm run bench [part…]`. The parts are apps, screens, table, slices, scaling, frames and memory.
import { cpus } from 'node:os';
import { setTimeout as wait } from 'node:timers/promises';
import { apps } from './apps.js';
import { fixed, median, openBench, PAINTERS, percentile, WARM_UP } from './harness.js';
import { screens } from './screens.js';
import { table } from './table.js';

const bench = await openBench();

const total = (spans) => spans.reduce((sum, { duration }) => sum + duration, 0);
const within = (spans, from, to) => spans.filter(({ start }) => start >= from && start < to);

async function slices() {
  const rows = [];
  for (const painter of PAINTERS) {
    const page = await bench.newPage();
    const [work, pauses] = [[], []];
    for (let run = 0; run < WARM_UP + 5; run++) {
      const mount = () => page.call('mount', 'mailbox', painter, run + 1);
      const { marks, tasks, collections } = await page.trace(mount, { showsCollections: true });
      if (run < WARM_UP) continue;
      for (const { start, end, duration } of within(tasks, marks[0], Infinity)) {
        const pause = total(within(collections, start, end));
        if (duration - pause > 0.5) work.push(duration - pause);
        pauses.push(pause);
      }
    }
    rows.push({
      painter,
      tasks: work.length,
      median: fixed(median(work)),
      '99th percentile': fixed(percentile(work, 0.99)),
      longest: fixed(Math.max(...work)),
      'longest garbage collection': fixed(Math.max(...pauses)),
    });
    await page.close();
  }
  console.log('Main-thread tasks after the first frames of five mounts, in ms');
  console.table(rows);
}

async function scaling() {
  const rows = [];
  for (const painter of PAINTERS) {
    const page = await bench.newPage();
    let seed = 0;
    const measure = async (workload, runs) => {
      const samples = [];
      for (let run = 0; run < runs; run++) {
        await page.call('unmount');
        const before = await page.memory();
        const { first, all } = await page.call('mount', workload, painter, ++seed);
        samples.push({ first, all, heap: (await page.memory()).heap - before.heap });
      }
      return (key) => median(samples.map((sample) => sample[key]));
    };
    await measure('mailbox', WARM_UP);
    const [small, large] = [await measure('mailbox', 5), await measure('long mailbox', 3)];
    const cell = (key, unit) => `${fixed(large(key))} ${unit} (${fixed(large(key) / small(key))}×)`;
    rows.push({
      painter,
      'first frame': cell('first', 'ms'),
      'all done': cell('all', 'ms'),
      heap: cell('heap', 'MB'),
    });
    await page.close();
  }
  console.log('10,000 rows (× 1,000 rows)');
  console.table(rows);
}

async function frames() {
  const scenes = [
    ...['react-dom', ...PAINTERS].map((name) => ({
      start: ['mount', 'lazy mailbox', name, 1],
      step: 40,
    })),
    ...['views', 'glyphs'].flatMap((kind) =>
      PAINTERS.map((name) => ({ start: ['animate', kind, name], step: 0 })),
    ),
  ];
  const rows = [];
  for (const { start, step } of scenes) {
    const page = await bench.newPage();
    await page.call(...start);
    await page.call('frames', 120, step);
    const alone = await page.cpuTime(() => wait(1000));
    const runs = [];
    for (let run = 0; run < 5; run++) {
      const { marks, tasks } = await page.trace(() => page.call('frames', 100, step));
      runs.push(marks.slice(1).map((end, index) => total(within(tasks, marks[index], end))));
    }
    rows.push({
      scene: start.slice(1, 3).join(', '),
      mean: fixed(median(runs.map((busy) => busy.reduce((a, b) => a + b) / busy.length))),
      '95th percentile': fixed(median(runs.map((busy) => percentile(busy, 0.95)))),
      'a second with no frame loop': fixed(alone),
    });
    await page.close();
  }
  console.log('Main-thread time a frame, in ms: the median of 5 runs');
  console.table(rows);
}

async function memory() {
  const rows = [];
  for (const painter of PAINTERS) {
    const page = await bench.newPage();
    const readings = [];
    for (let round = 0; round < 4; round++) {
      await page.call('cycle', painter, 1000);
      readings.push(await page.memory());
    }

    await page.call('mount', 'mailbox', painter, 1);
    const scriptTime = async () =>
      (await page.cdp.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ScriptDuration',
      ).value;
    await page.cdp.send('Performance.enable');
    const start = await scriptTime();
    await wait(2000);
    const idle = fixed(((await scriptTime()) - start) * 1000);
    const change = (key) => `${readings.map((each) => fixed(each[key])).join(' → ')} MB`;
    rows.push({
      painter,
      heap: change('heap'),
      wasm: change('wasm'),
      'script in 2 idle seconds': `${idle} ms`,
    });
    await page.close();
  }
  console.log('After each of four times 1,000 mounts and unmounts of 20 rows');
  console.table(rows);
}

const PARTS = { apps, screens, table, slices, scaling, frames, memory };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
try {
  console.log(`Chromium ${bench.version} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) {
    if (!PARTS[name])
      throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name](bench);
  }
} finally {
  await bench.close();
}
