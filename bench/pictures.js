// One share card of 1200 by 630 points, by Quoin and by satori with resvg. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

process.env.NODE_ENV = 'production';

const [WIDTH, HEIGHT] = [1200, 630];
const [RUNS, WARM_UPS, SAMPLES] = [5, 30, 60];

/** Each card has new words, so that no cache of texts serves it. */
const wordsOf = (number) => ({
  site: `Field Notes, issue ${number}`,
  title: `What ${number + 2} winters of swimming in the harbour taught us about the tides`,
  details: `${number % 20} min read`,
});

const fontOf = (weight) =>
  readFileSync(
    createRequire(import.meta.url).resolve(
      `@fontsource/roboto/files/roboto-latin-${weight}-normal.woff`,
    ),
  );

const CONTENDERS = {
  async quoin(format) {
    const [{ createElement: h }, Q] = await Promise.all([import('react'), import('quoin')]);
    await Promise.all(
      [400, 700].map((weight) => Q.registerFont({ family: 'Roboto', source: fontOf(weight) })),
    );
    const text = (words, size, weight = 400) =>
      h(Q.Text, { modifiers: [Q.font({ size, weight })] }, words);
    const modifiers = [
      Q.font({ family: 'Roboto' }),
      Q.foregroundStyle('white'),
      Q.padding(80),
      Q.frame({ width: WIDTH, height: HEIGHT }),
      Q.background(Q.linearGradient({ colors: ['#16325c', '#7a3fb0'] })),
    ];
    return async ({ site, title, details }) => {
      const badge = h(Q.Circle, {
        modifiers: [Q.fill('#ffb347'), Q.frame({ width: 64, height: 64 })],
      });
      const footer = h(
        Q.HStack,
        { spacing: 20 },
        badge,
        text('Harbour Swimmers', 32, 700),
        h(Q.Spacer),
        text(details, 32),
      );
      const card = h(
        Q.VStack,
        { alignment: 'leading', modifiers },
        text(site, 32),
        h(Q.Spacer),
        text(title, 72, 700),
        h(Q.Spacer),
        footer,
      );
      return (await Q.renderImage(card, { format })).arrayBuffer();
    };
  },

  async satori(format) {
    const [{ createElement: h }, { default: satori }, resvg] = await Promise.all([
      import('react'),
      import('satori'),
      format === 'png' && import('@resvg/resvg-js'),
    ]);
    const fonts = [400, 700].map((weight) => ({ name: 'Roboto', weight, data: fontOf(weight) }));
    const box = (style, ...children) =>
      h('div', { style: { display: 'flex', ...style } }, ...children);
    const whole = {
      width: WIDTH,
      height: HEIGHT,
      padding: 80,
      flexDirection: 'column',
      justifyContent: 'space-between',
      color: 'white',
      fontSize: 32,
      backgroundImage: 'linear-gradient(#16325c, #7a3fb0)',
    };
    return async ({ site, title, details }) => {
      const badge = box({ width: 64, height: 64, borderRadius: 32, background: '#ffb347' });
      const footer = box(
        { alignItems: 'center', gap: 20 },
        badge,
        box({ fontWeight: 700, flexGrow: 1 }, 'Harbour Swimmers'),
        box({}, details),
      );
      const card = box(whole, box({}, site), box({ fontSize: 72, fontWeight: 700 }, title), footer);
      const svg = await satori(card, { width: WIDTH, height: HEIGHT, fonts });
      return resvg
        ? new resvg.Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng()
        : Buffer.from(svg);
    };
  },
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Cold is from before the first import to the first picture. */
async function measure(name, format) {
  const start = performance.now();
  const draw = await CONTENDERS[name](format);
  const { byteLength } = await draw(wordsOf(0));
  const cold = performance.now() - start;
  const times = [];
  for (let number = 1; number <= WARM_UPS + SAMPLES; number++) {
    const before = performance.now();
    await draw(wordsOf(number));
    times.push(performance.now() - before);
  }
  return { warm: median(times.slice(WARM_UPS)), cold, kB: byteLength / 1000 };
}

const inOwnProcess = (...job) =>
  JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...job]));

if (process.argv[2]) console.log(JSON.stringify(await measure(...process.argv.slice(2))));
else {
  const jobs = ['svg', 'png'].flatMap((format) =>
    Object.keys(CONTENDERS).map((name) => [name, format]),
  );
  const runs = Array.from({ length: RUNS }, () => jobs.map((job) => inOwnProcess(...job)));
  const rows = jobs.map((job, index) => [
    job.join(' '),
    Object.fromEntries(
      ['warm', 'cold', 'kB'].map((key) => [
        key,
        Number(median(runs.map((run) => run[index][key])).toFixed(1)),
      ]),
    ),
  ]);
  console.table(Object.fromEntries(rows));
}
