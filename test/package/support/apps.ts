import { existsSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from 'vitest';
import { CHECKOUT, folder, install, JEST, pack, pinned } from './install.ts';
import { run, runTool } from './run.ts';

const BASICS = ['react', 'react-dom', 'vite'];
const TOOLS = [
  ...['typescript', '@types/react', '@types/react-dom'],
  ...['vitest', 'jsdom', '@testing-library/react', '@testing-library/dom'],
  ...['storybook', '@storybook/react-vite', '@napi-rs/canvas'],
];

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

export const tarball = pack();

/** Each resolves to the folder of an app, outside the checkout, that has installed Quoin. */
export const apps = {
  jest: tarball.then((file) =>
    install('jest', 'jest-app', [
      file,
      ...JEST,
      ...['react', 'react-dom'].map(pinned),
      'babel-jest@30',
      '@babel/core@7',
      '@babel/preset-env@7',
      '@babel/preset-react@7',
    ]),
  ),
  tarball: tarball.then((file) =>
    install('tarball', 'app', [file, ...[...BASICS, ...TOOLS].map(pinned)]),
  ),
  git: snapshot().then((url) => install('git', 'app', [url, ...BASICS.map(pinned)])),
};

// A failure is reported by the tests that need the app.
const installing = Promise.allSettled(Object.values(apps));
afterAll(async () => {
  await installing;
  await rm(folder, { recursive: true, force: true });
});

const builds = new Map();

/** Runs `vite build`, once, on the app or a folder of it. */
export async function build(source, root = '.', ...flags) {
  const app = await apps[source];
  const dist = path.join(app, root, 'dist');
  if (!builds.has(dist)) builds.set(dist, runTool(app, 'vite', 'build', root, ...flags));
  return { dist, ...(await builds.get(dist)) };
}
