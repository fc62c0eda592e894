import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { apps } from '../support/apps.ts';
import { run } from '../support/run.ts';

const node = async (...args) => run(await apps.tarball, 'node', ...args);

describe('plain Node', () => {
  test('lays out text and stacks', async () => {
    const { stdout, stderr } = await node('layout.js');
    expect(JSON.parse(stdout)).toEqual({
      box: { x: 70, y: 0, width: 30, height: 20 },
      lines: ['Hello', 'world'],
    });
    expect(stderr).toBe('');
  });

  test('meets each limit before the costly step, in a heap of 300 MB', async () => {
    const refused = expect.stringMatching(/^Quoin: .*(limit|too large|more than|too many)/);
    expect(JSON.parse((await node('--max-old-space-size=300', 'limits.js')).stdout)).toEqual({
      views: refused,
      modifiers: refused,
      text: refused,
      markdown: refused,
      measureText: refused,
      textPath: refused,
      drawText: refused,
      marks: refused,
      pixels: refused,
      coordinate: refused,
      fontSize: 'done',
      blur: 'done',
      columns: 'done',
      masonry: 'done',
      tracks: 'done',
      dashes: 'done',
      longestMarkdown: 'done',
    });
  });

  test('writes a picture in each format', async () => {
    expect((await node('pictures.js', 'svg', 'png', 'pdf')).stderr).toBe('');
    const startOf = async (format) =>
      (await readFile(`${await apps.tarball}/card.${format}`, 'latin1')).slice(0, 4);
    expect(await Promise.all(['svg', 'png', 'pdf'].map(startOf))).toEqual([
      '<svg',
      '\x89PNG',
      '%PDF',
    ]);
  });

  test('without the canvas library, writes SVG and PDF, and says what to install for the rest', async () => {
    const write = async (format) => run(await apps.git, 'node', 'pictures.js', format);
    expect((await write('svg')).stderr).toBe('');
    expect((await write('pdf')).stderr).toBe('');
    await expect(write('png')).rejects.toThrow('npm install @napi-rs/canvas');
  });

  test('can require the main entry, which therefore has no top-level await', async () => {
    const load = (entry) => node('--input-type=commonjs', '-p', `typeof require('${entry}').Host`);
    expect((await load('quoin')).stdout).toBe('function\n');
    await expect(load('quoin/testing')).rejects.toThrow('ERR_REQUIRE_ASYNC_MODULE');
  });

  test('renders the fallback to a string, and touches no DOM global', async () => {
    const { stdout, stderr } = await node('server.js');
    expect(JSON.parse(stdout)).toEqual({
      html: expect.stringMatching(/^<div[^>]*><p>Loading<\/p><\/div>$/),
      touched: [],
    });
    expect(stderr).toBe('');
  });
});

test('a new process prerenders once it has loaded, and keeps next to nothing of a request', async () => {
  const { stdout, stderr } = await run(
    await apps.tarball,
    'env',
    'NODE_ENV=production',
    'node',
    '--expose-gc',
    'prerender.js',
  );
  const { tooEarly, streamed, growth } = JSON.parse(stdout);
  expect([tooEarly.includes('Loading'), stderr]).toEqual([
    true,
    expect.stringContaining('Await ready()'),
  ]);
  expect(streamed).toContain('Hello, Bo');
  // In bytes. Its views take forty times as many.
  expect(growth).toBeLessThan(2000);
});
