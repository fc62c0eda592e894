// What Storybook shows around a story: its source and its controls.
import { expect, onTestFinished, test } from 'vitest';
import { newPage, nextFrame, openStory, ORIGIN, setArgs, switchStory } from './support/browser.ts';
import { STORY_IDS } from './support/stories.ts';

async function openCatalogue(path) {
  const { page, close } = await newPage();
  onTestFinished(close);
  await page.goto(`${ORIGIN}/index.html?path=${path}`);
  return { page, preview: page.frameLocator('#storybook-preview-iframe') };
}

/** Each story's listing and controls, as the panels are given them. */
const describeStories = (page) =>
  page.evaluate(async (ids) => {
    const stories = await Promise.all(
      ids.map((storyId) => window.__STORYBOOK_PREVIEW__.loadStory({ storyId })),
    );
    return stories.map(({ id, parameters, argTypes, initialArgs }) => ({
      id,
      code: parameters.docs.source.code,
      controls: Object.entries(argTypes)
        .filter(([, { control }]) => control && !control.disable)
        .map(([name, { control, options }]) => ({
          ...control,
          name,
          options,
          initial: initialArgs[name],
        })),
    }));
  }, STORY_IDS);

test('the Code tab shows a story’s helpers, and follows the story', async () => {
  const { page } = await openCatalogue('/story/structure-form--action');
  await page.getByRole('tab', { name: 'Code' }).click();
  const listing = () => page.locator('#storybook-panel-root pre').first().textContent();
  await expect
    .poll(listing)
    .toMatch(/function SubmitButton\(\).*function Booking\(\).*<Booking \/>$/s);
  await page.locator('#structure-form--react-hook-form').click();
  await expect.poll(listing).toMatch(/^function Profile\(\)/);
});

test('a page of docs shows the same listing', async () => {
  const { preview } = await openCatalogue('/docs/structure-form--docs');
  await expect
    .poll(() => preview.locator('#storybook-docs').textContent())
    .toContain('function Booking()');
});

test('every story has a listing', async () => {
  const stories = await describeStories((await openStory('views-text--basic')).page);
  expect(stories.filter(({ code }) => !/=>|function/.test(code ?? '')).map(({ id }) => id)).toEqual(
    [],
  );
});

/** What each kind of control offers. A field for JSON or for any number would offer what cannot work. */
const VALUES = {
  boolean: () => [true, false],
  range: ({ min, max }) => [min, max],
  text: () => ['', ' ', '<b>*Ünï*</b> 😀 [a](b'],
  select: ({ options }) => options,
  radio: ({ options }) => options,
  'inline-radio': ({ options }) => options,
  'inline-check': ({ options }) => [[], options],
};

test('every value that a control offers works', async () => {
  const { page, errors } = await openStory('views-text--nested');
  const stories = (await describeStories(page)).filter(({ controls }) => controls.length > 0);
  expect(stories.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['views-grid--basic', 'views-text--basic']),
  );
  for (const { id, controls } of stories) {
    await switchStory(page, id);
    for (const control of controls) {
      const { name, type, initial } = control;
      expect(Object.keys(VALUES), `the control for ${name} in ${id}`).toContain(type);
      expect(initial, `the arg ${name} of ${id}`).toBeDefined();
      for (const value of [...VALUES[type](control), initial]) {
        await setArgs(page, id, { [name]: value });
        await nextFrame(page);
        expect.soft(errors.splice(0), `${id} with ${name} of ${JSON.stringify(value)}`).toEqual([]);
      }
    }
  }
});

test.for([
  ['views-grid--basic', { alignment: 'nowhere' }, { alignment: 'trailing' }, 'Espresso'],
  ['views-text--basic', { renderer: {} }, { renderer: undefined }, 'A quoin is a wedge'],
])('%s shows what is wrong with %o, and recovers', async ([id, wrong, right, text]) => {
  const { page } = await openStory(id);
  const shown = () => page.locator('#storybook-root').innerText();
  await setArgs(page, id, wrong);
  await expect.poll(shown).toContain(Object.keys(wrong)[0]);
  expect(await shown()).not.toContain(text);
  await setArgs(page, id, right);
  await expect.poll(shown).toContain(text);
});

test('a link in a story is logged, and does not replace the catalogue', async () => {
  const { page, preview } = await openCatalogue('/story/text-inline-views--links-and-icons');
  await page.getByRole('tab', { name: /^Actions/ }).click();
  await preview.getByRole('link', { name: 'terms of this service' }).first().click();
  await page.getByText('"#terms"', { exact: true }).waitFor();
  expect(page.url()).toContain('index.html');
});
