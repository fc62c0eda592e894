import { Host, ready } from 'quoin';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';
import { click, find, findText, hasFocus, isGone } from './support/find.ts';
import { mount, nextFrame } from './support/page.ts';
import { MailApp } from '../../stories/mail/mail-app.tsx';
import { screenshot } from './support/page.ts';

await ready();

const shows = (text) => expect.poll(() => findText(text), { timeout: 5000 }).not.toBeNull();

describe.each(PAINTERS)('%s', (painter) => {
  function start(width, hash) {
    history.replaceState(null, '', Object.assign(new URL(location.href), { hash }));
    onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
    const clock = stoppedClock();
    const { container } = mount(
      <Host painter={painter} width={width} height={760}>
        <MailApp />
      </Host>,
    );
    const settle = async (name) => {
      clock.advance(2);
      await nextFrame();
      if (name)
        await commands.keepScreenshot(
          `mail ${width} ${name} ${painter}`,
          await screenshot(container.firstChild),
        );
    };
    const press = async (element, name) => {
      await click(element);
      await settle(name);
    };
    return { press, settle };
  }

  test('on a phone, each column is a step in the browser’s history', async () => {
    const { press, settle } = start(390, '');
    await settle('mailboxes');
    await press(findText('Inbox'));
    await shows('3 Unread');
    await settle('inbox');
    await press(findText('Seed swap this Sunday'), 'message');
    expect(location.hash).toBe('#/inbox/3');
    expect(find('heading', 'Seed swap this Sunday')).not.toBeNull();
    history.back();
    await expect.poll(() => location.hash).toBe('#/inbox');
    await settle();
    await shows('2 Unread');
    await press(find('button', 'Edit'));
    await press(findText('Tickets for Friday'));
    await press(findText('Notes on the new onboarding'), 'editing');
    await press(find('button', 'Trash'));
    expect(findText('Tickets for Friday')).toBeNull();
    await shows('1 Unread');
  });

  test('on a desktop, a link opens a message, search narrows the list, and a draft is not lost', async () => {
    const { press, settle } = start(880, '#/inbox/2');
    await settle('loading');
    await shows('3 Unread');
    await settle('message');
    expect(find('heading', 'Tickets for Friday')).not.toBeNull();
    await press(find('searchbox'));
    await userEvent.keyboard('cxz');
    await shows('No Results for “cxz”');
    await press(find('button', 'New Message'));
    await hasFocus('textbox', 'To');
    await userEvent.keyboard('corner bakery{Escape}');
    await settle('asking');
    await userEvent.keyboard('{Escape}');
    await settle('compose');
    expect(find('textbox', 'To').value).toBe('corner bakery');
    await userEvent.keyboard('{Control>}{Enter}{/Control}');
    await settle();
    await isGone('dialog');
  });

  test('a reply starts with the caret in its body, and closes unasked if nothing was written', async () => {
    const { press, settle } = start(880, '#/inbox/2');
    await shows('3 Unread');
    await settle();
    await press(find('button', 'Reply'));
    await hasFocus('textbox', 'Message');
    await press(find('button', 'Cancel'));
    await isGone('dialog');
    await press(find('button', 'Reply'));
    await userEvent.keyboard('Thanks');
    expect(find('textbox', 'To')).toHaveValue('Northern Rail');
    expect(find('textbox', 'Message')).toHaveValue('Thanks');
  });
});
