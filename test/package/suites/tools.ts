import { copyFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { apps } from '../support/apps.ts';
import { open, see, serve } from '../support/browser.ts';
import { runTool } from '../support/run.ts';

describe('an app’s own tools', () => {
  test('Vitest needs nothing but the jsdom environment', async () => {
    const { stdout, stderr } = await runTool(
      await apps.tarball,
      'vitest',
      '--environment=jsdom',
      '--run',
    );
    expect(stdout).toMatch(/Tests\s+2 passed/);
    expect(stderr).toBe('');
  });

  test.each([
    ['bundler', 'preserve'],
    ['nodenext', 'nodenext'],
    ['node10', 'esnext'],
  ])(
    'strict tsc passes with %s resolution, and sees no JSX types added',
    async (resolution, module) => {
      const flags = ['--strict', '--noEmit', '--skipLibCheck', 'false', '--jsx', 'react-jsx'];
      flags.push('--target', 'es2022', '--module', module, '--moduleResolution', resolution);
      flags.push('--ignoreDeprecations', '6.0');
      const { stdout } = await runTool(await apps.tarball, 'tsc', ...flags, 'types.tsx');
      expect(stdout).toBe('');
    },
  );

  test('controls take the state of plain useState without strictFunctionTypes too', async () => {
    const app = await apps.tarball;
    await copyFile(new URL('../../types/controls.tsx', import.meta.url), `${app}/controls.tsx`);
    const flags = [
      '--strictFunctionTypes',
      'false',
      '--noEmit',
      '--skipLibCheck',
      '--jsx',
      'react-jsx',
    ];
    const { stdout } = await runTool(app, 'tsc', ...flags, 'controls.tsx');
    expect(stdout).toBe('');
  });

  test('Storybook builds a story that renders', async () => {
    const app = await apps.tarball;
    await runTool(app, 'storybook', 'build', '--test', '--quiet');
    const url = await serve(`${app}/storybook-static`);
    const { page, problems } = await open(`${url}iframe.html?id=screen--bill`);
    await page.getByRole('button', { name: 'Add' }).click();
    await see(page, 'Orange marmalade');
    // Storybook's page asks for icons and server files that a static build lacks.
    expect(
      problems.filter((problem) => !/404.*(favicon|vite-inject-mocker)/.test(problem)),
    ).toEqual([]);
  });
});
