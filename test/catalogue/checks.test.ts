// Each check of the monkey is shown a sound story, and then the same story with a fault put in.
import { describe, expect, test } from 'vitest';
import { runMonkey } from './monkey/monkey.ts';
import { report, stepsFor } from './monkey/suite.ts';
import { openStory, ORIGIN } from './support/browser.ts';

const key = (name) => ({ kind: 'key', key: name });
const first = { pick: 0, isAnywhere: false };
const click = { kind: 'click', ...first };
const type = { kind: 'type', text: 'abc', ...first };
const resize = { kind: 'resize', size: [390, 760] };

const [BUTTON, FORM] = ['controls-button--counter', 'structure-form--action'];

const FAULTS = {
  'an exception': {
    story: BUTTON,
    steps: [click],
    spoil: () => addEventListener('click', () => decodeURI('%')),
    message: /^The page had an error: URIError/,
  },
  'an error in the console': {
    story: BUTTON,
    steps: [click],
    spoil: () => addEventListener('click', () => console.error('Caught')),
    message: /^The page had an error: Caught/,
  },
  'a key that drops the focus': {
    story: BUTTON,
    steps: [click, key('Enter')],
    spoil: () => addEventListener('keyup', () => document.activeElement.blur()),
    message: /^The focus fell from button “Add a guest” to the body/,
  },
  'a Tab that drops the focus inside the page': {
    story: FORM,
    steps: [click, key('Tab')],
    spoil: () => addEventListener('keyup', () => document.activeElement.blur()),
    message: /^The focus fell from input “Email” to the body/,
  },
  'a key that drops the focus later': {
    story: BUTTON,
    steps: [click, key('Enter'), { kind: 'wait' }],
    spoil: () =>
      addEventListener('keyup', () => setTimeout(() => document.activeElement.blur(), 300)),
    message: /^The focus fell/,
  },
  'content that is left inert': {
    story: BUTTON,
    steps: [click],
    spoil: () =>
      addEventListener('click', () => (document.querySelector('.quoin-stage').inert = true)),
    message: /^Nothing is presented, but .* is inert/,
  },
  'a page that is left locked': {
    story: BUTTON,
    steps: [click],
    spoil: () => addEventListener('click', () => (document.body.style.overflow = 'hidden')),
    message: /^Nothing is presented, but <body.* locks scrolling/,
  },
  'a field that refuses text': {
    story: FORM,
    steps: [type],
    spoil: () => addEventListener('beforeinput', (event) => event.preventDefault()),
    message: /^“abc” was typed in input “Email”, which holds “”/,
  },
  'a field that loses its text': {
    story: FORM,
    steps: [type, key('Tab')],
    spoil: () =>
      addEventListener('focusout', ({ target }) =>
        Object.defineProperty(target, 'value', { value: '' }),
      ),
    message: /^input “Email” held “abc”, and now holds “”/,
  },
  'a field in use that goes in a resize': {
    story: FORM,
    steps: [type, resize],
    spoil: () =>
      addEventListener('resize', () => document.querySelector('#storybook-root').replaceChildren()),
    message: /^input “Email” was in use and held “abc”, and is gone/,
  },
};

test.for(Object.keys(FAULTS))('the monkey finds %s', async (name) => {
  const { story, steps, spoil, message } = FAULTS[name];
  expect((await runMonkey(await openStory(story), steps)).fault).toBeUndefined();
  const spoiled = await openStory(story);
  await spoiled.page.evaluate(spoil);
  expect((await runMonkey(spoiled, steps)).fault).toMatch(message);
});

test('what a real sheet makes inert is a fault once the sheet does not count as presented', async () => {
  const tab = await openStory('presentation-sheet--detents');
  expect((await runMonkey(tab, [click])).fault).toBeUndefined();
  await tab.page.getByRole('dialog').evaluate((dialog) => dialog.removeAttribute('role'));
  expect((await runMonkey(tab, [{ kind: 'wait' }])).fault).toMatch(/is inert/);
});

test('Tab may leave the page at its end', async () => {
  const tab = await openStory(BUTTON);
  const { fault } = await runMonkey(tab, [click, key('Tab'), key('Tab')]);
  expect(await tab.page.evaluate(() => document.activeElement.localName)).toBe('body');
  expect(fault).toBeUndefined();
});

test('only the catalogue’s own server can be reached', async () => {
  const { page } = await openStory(BUTTON);
  const reach = (origin) =>
    page.evaluate(
      (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          () => true,
          () => false,
        ),
      `${origin}/index.json`,
    );
  expect(await reach(ORIGIN)).toBe(true);
  // The same server, at another origin.
  expect(await reach(ORIGIN.replace('127.0.0.1', 'localhost'))).toBe(false);
});

describe('a failure can be replayed', () => {
  test('a seed takes the same steps each time, and other steps in another story', async () => {
    const walk = async (name) => (await runMonkey(await openStory(FORM), stepsFor(name, 12))).taken;
    const steps = await walk('one');
    expect(await walk('one')).toEqual(steps);
    expect(await walk('another')).not.toEqual(steps);
  });

  test('the report has the fault, the steps and the seed', () => {
    expect(report('dom a--b', { fault: 'It broke.', taken: ['key Tab', 'wait'] })).toMatch(
      /^It broke\.\n +1\. key Tab\n +2\. wait\nReplay: VITE_SEED=\d+ .* -t 'dom a--b\$'$/,
    );
  });
});
