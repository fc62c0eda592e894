// A bank statement as a PDF, by Quoin and by @react-pdf/renderer. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

process.env.NODE_ENV = 'production';

const [WIDTH, HEIGHT, ROWS, RUNS] = [595, 842, 36, 3];
const PAYEES = [
  'Harbour Ferries',
  'Corner Bakery',
  'Northern Rail',
  'City Water',
  'Bookshop & Café',
];

const fontOf = (weight) =>
  createRequire(import.meta.url).resolve(
    `@fontsource/roboto/files/roboto-latin-${weight}-normal.woff`,
  );

const rowsOf = (page) =>
  Array.from({ length: ROWS }, (_, row) => {
    const number = page * ROWS + row;
    return [
      `${1 + (number % 28)} March`,
      `${PAYEES[number % 5]}, reference ${number * 7919}`,
      ((number * 37.21) % 900).toFixed(2),
    ];
  });

const proseOf = (page) =>
  rowsOf(page)
    .map(
      ([day, payee, sum]) =>
        `On ${day} the account paid ${sum} to ${payee}, and the payment was cleared on the same day without a charge.`,
    )
    .join(' ');

const CONTENDERS = {
  async quoin() {
    const [{ createElement: h }, Q] = await Promise.all([import('react'), import('quoin')]);
    await Promise.all(
      [400, 700].map((weight) => Q.registerFont({ family: 'Roboto', source: fontOf(weight) })),
    );
    const text = (words, ...modifiers) => h(Q.Text, { modifiers }, words);
    const row = ([day, payee, sum]) =>
      h(
        Q.HStack,
        null,
        text(day, Q.frame({ width: 80, alignment: 'leading' })),
        text(payee),
        h(Q.Spacer),
        text(sum),
      );
    const modifiers = [
      Q.font({ family: 'Roboto', size: 12 }),
      Q.padding(40),
      Q.frame({ width: WIDTH, height: HEIGHT, alignment: 'top' }),
    ];
    return async (pages, isProse) => {
      const views = pages.map((page) =>
        h(
          Q.VStack,
          { alignment: 'leading', spacing: 4, modifiers },
          text(`Statement, page ${page + 1}`, Q.font({ size: 20, weight: 700 })),
          ...(isProse ? [text(proseOf(page))] : rowsOf(page).map(row)),
        ),
      );
      return (await Q.renderImage(views, { format: 'pdf' })).size;
    };
  },

  async 'react-pdf'() {
    const [{ createElement: h }, P] = await Promise.all([
      import('react'),
      import('@react-pdf/renderer'),
    ]);
    P.Font.register({
      family: 'Roboto',
      fonts: [400, 700].map((fontWeight) => ({ fontWeight, src: fontOf(fontWeight) })),
    });
    const text = (words, style) => h(P.Text, { style }, words);
    const row = ([day, payee, sum]) =>
      h(
        P.View,
        { style: { flexDirection: 'row' } },
        text(day, { width: 88 }),
        text(payee, { flexGrow: 1 }),
        text(sum),
      );
    const style = { padding: 40, gap: 4, fontFamily: 'Roboto', fontSize: 12 };
    return async (pages, isProse) => {
      const all = pages.map((page) =>
        h(
          P.Page,
          { size: [WIDTH, HEIGHT], style },
          text(`Statement, page ${page + 1}`, { fontSize: 20, fontWeight: 700 }),
          ...(isProse ? [text(proseOf(page))] : rowsOf(page).map(row)),
        ),
      );
      return (await P.renderToBuffer(h(P.Document, null, ...all))).length;
    };
  },
};

/** The first document is timed from before the first import. */
async function measure(name, count, kind) {
  const pagesFrom = (first) => Array.from({ length: Number(count) }, (_, index) => first + index);
  const start = performance.now();
  const write = await CONTENDERS[name]();
  const size = await write(pagesFrom(0), kind === 'prose');
  const [first, memory] = [performance.now() - start, process.resourceUsage().maxRSS / 1000];
  await write(pagesFrom(1000), kind === 'prose');
  return {
    'first, ms': first,
    'second, ms': performance.now() - start - first,
    kB: size / 1000,
    'memory, MB': memory,
  };
}

if (process.argv[2]) console.log(JSON.stringify(await measure(...process.argv.slice(2))));
else {
  const jobs = [
    ['quoin', 20, 'rows'],
    ['react-pdf', 20, 'rows'],
    ['quoin', 20, 'prose'],
    ['quoin', 200, 'prose'],
  ];
  const inOwnProcess = (job) =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...job]));
  const runs = Array.from({ length: RUNS }, () => jobs.map(inOwnProcess));
  const medianOf = (index, key) => {
    const sorted = runs.map((run) => run[index][key]).sort((a, b) => a - b);
    return Number(sorted[RUNS >> 1].toFixed(1));
  };
  const rows = jobs.map((job, index) => [
    job.join(' '),
    Object.fromEntries(Object.keys(runs[0][0]).map((key) => [key, medianOf(index, key)])),
  ]);
  console.table(Object.fromEntries(rows));
}
