import { describe, expect, test } from 'vitest';
import { apps } from '../support/apps.ts';
import { runTool } from '../support/run.ts';

async function jest(...flags) {
  const { stdout, stderr } = await runTool(
    await apps.jest,
    'jest',
    '--env=jsdom',
    '--json',
    ...flags,
  );
  expect(stderr).not.toContain('console.');
  return JSON.parse(stdout).numPassedTests;
}

describe('a stock Jest project', () => {
  test('runs with no settings for Quoin', async () => {
    expect(await jest('counter')).toBe(4);
  });

  test('needs no import of quoin/testing under the preset', async () => {
    expect(await jest('--preset=quoin')).toBe(6);
  });
});
