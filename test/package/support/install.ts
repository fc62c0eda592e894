import { cp, mkdtemp, readFile, realpath, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from './run.ts';

export const CHECKOUT = path.join(import.meta.dirname, '../../..');

/** A font for a page to register, of 21 kB. */
export const OWN_FONT = 'node_modules/@fontsource/lora/files/lora-latin-400-normal.woff2';

/** Outside the checkout, so that an app finds nothing but what it has installed. */
export const folder = await realpath(await mkdtemp(path.join(tmpdir(), 'quoin-package-')));

const lock = JSON.parse(await readFile(path.join(CHECKOUT, 'package-lock.json'), 'utf8'));
export const pinned = (name) => `${name}@${lock.packages[`node_modules/${name}`].version}`;

/** Builds and packs the checkout, and resolves to the tarball's path. */
export async function pack() {
  const { stdout } = await run(CHECKOUT, 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, stdout.trim().split('\n').at(-1));
}

/** Copies a fixture of `test/package`, installs packages in the copy, and resolves to its path. */
export async function install(name, fixture, packages) {
  const app = path.join(folder, name);
  await cp(path.join(import.meta.dirname, '..', fixture), app, { recursive: true });
  await writeFile(path.join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return app;
}

export const JEST = [
  'jest@30',
  'jest-environment-jsdom@30',
  ...['@testing-library/react', '@testing-library/dom'].map(pinned),
];
