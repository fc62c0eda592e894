// Quoin's time to the next frame ÷ react-dom's, on each workload.
import { fixed, median, PAINTERS, WARM_UP } from './harness.js';

const WORKLOADS = process.env.WORKLOADS?.split(',') ?? [
  'cards',
  'prices',
  'answer',
  'tags',
  'form',
  'feed',
  'mailbox',
];
const RUNS = Number(process.env.RUNS ?? 3);
const SAMPLES = 3;

/** The contenders take turns, each in its own page, so that all meet the same machine. */
export async function runsOf(bench, workload, viewport) {
  const first = await bench.newPage('', viewport);
  const { peers, changes } = await first.call('describe', workload);
  const contenders = [{ name: peers[0], page: first }];
  for (const name of [...peers.slice(1), ...PAINTERS])
    contenders.push({ name, page: await bench.newPage('', viewport) });
  let seed = 0;
  const takeTurns = async (count) => {
    const times = {};
    const note = (step, name, { first: time }) => ((times[step] ??= {})[name] ??= []).push(time);
    for (let sample = 0; sample < count; sample++) {
      seed++;
      for (const { name, page } of contenders) {
        note('mount', name, await page.call('mount', workload, name, seed));
        for (const change of changes)
          note(change, name, await page.call('change', change, seed + 1000));
        await page.call('unmount');
      }
    }
    return times;
  };
  await takeTurns(WARM_UP);
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await takeTurns(SAMPLES));
  for (const { page } of contenders) await page.close();
  return runs;
}

/** How long each page is left alone between `ready()` and its first mount. */
const PAUSES = { 'first mount': 0, 'first mount, after 300 ms idle': 300 };

/** Each sample has a new page, which has loaded Quoin and shown none of it. */
async function firstMounts(bench) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const times = {};
    for (const [step, pause] of Object.entries(PAUSES)) {
      for (const name of ['react-dom', ...PAINTERS]) {
        const page = await bench.newPage();
        await new Promise((resolve) => setTimeout(resolve, pause));
        (times[step] ??= {})[name] = [(await page.call('mount', 'cards', name, run + 1)).first];
        await page.close();
      }
    }
    runs.push(times);
  }
  return runs;
}

export const rowsOf = (workload, runs) =>
  Object.keys(runs[0]).map((step) => {
    const cell = (name) => {
      const time = (run, of = name) => median(run[step][of]);
      const ratio = median(runs.map((run) => time(run) / time(run, 'react-dom')));
      const own = `${fixed(median(runs.map((run) => time(run))))} ms`;
      return name === 'react-dom' ? own : `${own} (${fixed(ratio, 2)})`;
    };
    return {
      workload,
      step,
      ...Object.fromEntries(Object.keys(runs[0][step]).map((name) => [name, cell(name)])),
    };
  });

export async function screens(bench) {
  const rows = [];
  for (const workload of WORKLOADS) rows.push(...rowsOf(workload, await runsOf(bench, workload)));
  if (WORKLOADS.includes('cards')) rows.push(...rowsOf('cards', await firstMounts(bench)));
  console.log(`Time to the next frame (÷ react-dom's): the median of ${RUNS} runs`);
  console.table(rows);
}
