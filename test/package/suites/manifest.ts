import { describe, expect, test } from 'vitest';
import { tarball } from '../support/apps.ts';
import { CHECKOUT } from '../support/install.ts';
import { runTool } from '../support/run.ts';

describe('the tarball', () => {
  test('passes publint', async () => {
    const { stdout } = await runTool(CHECKOUT, 'publint', await tarball, '--strict');
    expect(stdout).toContain('All good!');
  });

  test('passes Are the Types Wrong, as a package of ES modules', async () => {
    const flags = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    // It exits with an error on any problem within the profile.
    const { stdout } = await runTool(CHECKOUT, 'attw', await tarball, ...flags);
    expect(stdout).toContain('quoin/testing');
  });
});
