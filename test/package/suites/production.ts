import { describe, expect, test } from 'vitest';
import { build } from '../support/apps.ts';
import { open, openWithLeastFontSize, see, serve } from '../support/browser.ts';

describe.each(['dom', 'canvas'])('a minified build with the %s painter', (painter) => {
  test('keeps small texts apart under the browser’s minimum font size', async () => {
    const url = await serve((await build('tarball', 'scenes')).dist);
    const page = await openWithLeastFontSize(`${url}?small-print#${painter}`, 20);
    const lettersOf = (text) =>
      page.getByText(text, { exact: true }).evaluate((element) => {
        const range = new Range();
        range.selectNodeContents(element);
        return range.getBoundingClientRect().toJSON();
      });
    const [left, right, below] = await Promise.all(['Left', 'Right', 'Below'].map(lettersOf));
    expect(left.height).toBeGreaterThanOrEqual(20);
    expect(left.right).toBeLessThanOrEqual(right.left + 1);
    expect(left.bottom).toBeLessThanOrEqual(below.top + 1);
  });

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
