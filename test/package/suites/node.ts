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
