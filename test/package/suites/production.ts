import { describe, expect, test } from 'vitest';
import { build } from '../support/apps.ts';
import { open, see, serve } from '../support/browser.ts';

describe.each(['dom', 'canvas'])('a minified build with the %s painter', (painter) => {
  test('survives Suspense, a view transition, Activity and errors', async () => {
    const url = await serve((await build('tarball', 'scenes')).dist);
    const { page, problems } = await open(`${url}?react-features#${painter}`);
    const press = (name) => page.getByRole('button', { name }).click();

    await see(page, 'Waiting');
    await press('Resolve');
    await see(page, 'Arrived');

    await press('Turn');
    await see(page, 'Page 2');

    await press('Count 0');
    await press('Toggle');
    await page.getByText('Count 1').waitFor({ state: 'hidden' });
    await press('Toggle');
    await see(page, 'Count 1');

    await press('Fail inside');
    await see(page, 'Caught inside');
    await press('Fail outside');
    await see(page, 'Caught outside');
    expect(problems.filter((problem) => !/Error: (in|out)side/.test(problem))).toEqual([]);
  });
});
