// Loads every WOFF2 file of 20 Fontsource families through the built package, and sets a text in
// each. `npm run check:fontsource` downloads them, so it is not among the tests.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { measureText, ready, registerFont } from '../dist/src/index.js';

const STATIC =
  'roboto open-sans lato montserrat poppins lora merriweather playfair-display raleway nunito-sans ubuntu fira-code noto-sans-arabic noto-sans-thai material-symbols-outlined bungee-spice';
const VARIABLE = 'inter roboto-flex recursive material-symbols-rounded';
const PACKAGES = [
  ...STATIC.split(' ').map((name) => `@fontsource/${name}`),
  ...VARIABLE.split(' ').map((name) => `@fontsource-variable/${name}`),
];

const folder = mkdtempSync(path.join(tmpdir(), 'quoin-fonts-'));
execFileSync('npm', ['install', '--prefix', folder, '--ignore-scripts', ...PACKAGES], {
  stdio: 'inherit',
});
await ready();

const results = [];
for (const name of PACKAGES) {
  const files = path.join(folder, 'node_modules', name, 'files');
  for (const file of readdirSync(files).filter((each) => each.endsWith('.woff2'))) {
    const start = performance.now();
    const source = path.join(files, file);
    // Files with the same characters share a family, or each text would search them all.
    const family = file.replace(/-\d00-\w+\.woff2$/, '');
    const error = await registerFont({ family, source }).catch((reason) => reason);
    const time = Math.round(performance.now() - start);
    const { width } = measureText('Quoin 1947', { font: { family } });
    results.push({ file, time, isGood: !error && width > 0 });
  }
}
rmSync(folder, { recursive: true });

const failed = results.filter(({ isGood }) => !isGood).map(({ file }) => file);
const slowest = results.reduce((a, b) => (b.time > a.time ? b : a));
console.log(
  `${results.length} files of ${PACKAGES.length} families. Slowest: ${slowest.file}, ${slowest.time} ms.`,
);
if (failed.length > 0) throw new Error(`These failed: ${failed.join(', ')}`);
