import { existsSync } from 'node:fs';
import { cp, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from 'vitest';
import { run, runTool } from './run.ts';

const CHECKOUT = path.join(import.meta.dirname, '../../..');
const FIXTURE = path.join(import.meta.dirname, '../app');
const BASICS = ['react', 'react-dom', 'vite'];
const TOOLS = [
  ...['typescript', '@types/react', '@types/react-dom'],
  ...['vitest', 'jsdom', '@testing-library/react', '@testing-library/dom'],
  ...['storybook', '@storybook/react-vite'],
];

const folder = await realpath(await mkdtemp(path.join(tmpdir(), 'quoin-package-')));
const lock = JSON.parse(await readFile(path.join(CHECKOUT, 'package-lock.json'), 'utf8'));
const pinned = (name) => `${name}@${lock.packages[`node_modules/${name}`].version}`;

async function install(name, quoin, others) {
  const app = path.join(folder, name);
  await cp(FIXTURE, app, { recursive: true });
  await writeFile(path.join(app, 'package.json'), '{ "private": true, "type": "module" }');
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  await run(app, 'npm', 'install', ...flags, quoin, ...others.map(pinned));
  return app;
}

async function pack() {
  const { stdout } = await run(CHECKOUT, 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, stdout.trim().split('\n').at(-1));
}

/** A repository of the files as they are now, committed or not. */
async function snapshot() {
  const repository = path.join(folder, 'repository');
  const { stdout } = await run(CHECKOUT, 'git', 'ls-files', '-zco', '--exclude-standard');
  for (const file of stdout.split('\0').filter(Boolean)) {
    const source = path.join(CHECKOUT, file);
    if (existsSync(source)) await cp(source, path.join(repository, file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(repository, 'git', ...settings.flatMap((s) => ['-c', s]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

/** Each resolves to the folder of an app, outside the checkout, that has installed Quoin. */
export const apps = {
  tarball: pack().then((file) => install('tarball', file, [...BASICS, ...TOOLS])),
  git: snapshot().then((url) => install('git', url, BASICS)),
};

// A failure is reported by the tests that need the app.
const installing = Promise.allSettled(Object.values(apps));
afterAll(async () => {
  await installing;
  await rm(folder, { recursive: true, force: true });
});

const builds = new Map();

/** Runs `vite build`, once, on the app or a folder of it. */
export async function build(source, root = '.') {
  const app = await apps[source];
  const dist = path.join(app, root, 'dist');
  if (!builds.has(dist)) builds.set(dist, runTool(app, 'vite', 'build', root));
  return { dist, ...(await builds.get(dist)) };
}
