// `npm run bench [part…]`. The parts are mailbox, slices, scaling, frames and memory.
import { cpus } from 'node:os';
import { median, openBench, percentile } from './harness.js';

const RUNS = Number(process.env.RUNS ?? 11);
const WARM_UP = 3;
const PAINTERS = ['canvas', 'dom'];
const fixed = (value, digits = 1) => Number(value.toFixed(digits));

const bench = await openBench();

/** The contenders take turns in each run, each in its own page, so that all meet the same machine. */
async function mailbox() {
  const names = ['react-dom', 'react-konva', ...PAINTERS];
  const contenders = [];
  for (const name of names)
    contenders.push({ name, page: await bench.newPage(), mount: [], edit: [], resize: [] });
  for (let run = 0; run < WARM_UP + RUNS; run++) {
    for (const { name, page, mount, edit, resize } of contenders) {
      mount.push(await page.call('mount', name, 1000, run + 1));
      edit.push(await page.call('edit', run + 1000));
      resize.push(await page.call('resize', 350));
      await page.call('unmount');
    }
  }
  const time = (contender, step, until) =>
    median(contender[step].slice(WARM_UP).map((each) => each[until]));
  const table = (until) =>
    contenders.map((contender) => {
      const cell = (step) => {
        const own = time(contender, step, until);
        return `${fixed(own)} ms (${fixed(own / time(contenders[0], step, until), 2)})`;
      };
      return {
        contender: contender.name,
        mount: cell('mount'),
        'edit one row': cell('edit'),
        'change width': cell('resize'),
      };
    });
  console.log(`1,000 rows, to the first painted frame: median of ${RUNS} (÷ react-dom's)`);
  console.table(table('first'));
  console.log('Until all deferred work is done');
  console.table(table('all'));
  console.log("A page's very first mount, before the browser has compiled any of its script");
  console.table(
    contenders.map(({ name, mount }) => ({ contender: name, ms: fixed(mount[0].first) })),
  );
  for (const { page } of contenders) await page.close();
}

const total = (spans) => spans.reduce((sum, { duration }) => sum + duration, 0);
const within = (spans, from, to) => spans.filter(({ start }) => start >= from && start < to);

async function slices() {
  const rows = [];
  for (const painter of PAINTERS) {
    const page = await bench.newPage();
    const [work, pauses] = [[], []];
    for (let run = 0; run < WARM_UP + 5; run++) {
      const mount = () => page.call('mount', painter, 1000, run + 1);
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
    const measure = async (count, runs) => {
      const samples = [];
      for (let run = 0; run < runs; run++) {
        await page.call('unmount');
        const before = await page.memory();
        const { first, all } = await page.call('mount', painter, count, count + run);
        samples.push({ first, all, heap: (await page.memory()).heap - before.heap });
      }
      return (key) => median(samples.map((sample) => sample[key]));
    };
    await measure(1000, WARM_UP);
    const [small, large] = [await measure(1000, 5), await measure(10_000, 3)];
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
  const both = (kind, count, step) =>
    PAINTERS.map((painter) => [`${kind} ${painter}`, count, step]);
  const scenes = [
    ...both('lazy', 100_000, 40),
    ['virtual react-dom', 100_000, 40],
    ...both('views', 0, 0),
    ...both('glyphs', 0, 0),
  ];
  const rows = [];
  for (const [scene, count, step] of scenes) {
    const page = await bench.newPage();
    await page.call('show', scene, count);
    await page.call('frames', 120, step);
    const { marks, tasks } = await page.trace(() => page.call('frames', 300, step));
    const busy = marks.slice(1).map((end, index) => total(within(tasks, marks[index], end)));
    rows.push({
      scene,
      median: fixed(median(busy)),
      '95th percentile': fixed(percentile(busy, 0.95)),
    });
    await page.close();
  }
  console.log('Main-thread time a frame, in ms');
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

    await page.call('mount', painter, 1000, 1);
    const scriptTime = async () =>
      (await page.cdp.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ScriptDuration',
      ).value;
    await page.cdp.send('Performance.enable');
    const start = await scriptTime();
    await new Promise((resolve) => setTimeout(resolve, 2000));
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

const PARTS = { mailbox, slices, scaling, frames, memory };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
try {
  console.log(`Chromium ${bench.version} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) {
    if (!PARTS[name])
      throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  }
} finally {
  await bench.close();
}
