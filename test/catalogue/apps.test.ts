// Both apps from end to end, by each kind of input alone.
import { describe, expect, test } from 'vitest';
import { DESKTOP, openStory, PHONE } from './support/browser.ts';
import { PAINTERS } from './support/stories.ts';
import { USERS } from './support/users.ts';

const WINDOWS = { desktop: DESKTOP, phone: PHONE };
const CASES = PAINTERS.flatMap((painter) => [
  [painter, 'mouse', 'desktop'],
  [painter, 'touch', 'phone'],
  [painter, 'keyboard', 'desktop'],
  [painter, 'keyboard', 'phone'],
]);

describe.each(CASES)('%s, by %s on a %s', (painter, input, device) => {
  async function open(id) {
    const tab = await openStory(id, { painter, viewport: WINDOWS[device] });
    const find = (role, name) => tab.page.getByRole(role, { name, exact: true }).first();
    const isGone = (role, name?) => find(role, name).waitFor({ state: 'detached' });
    return { ...tab, user: USERS[input](tab), find, isGone };
  }

  test('a swim is added, edited and deleted, and the week follows', async () => {
    const { user, find, isGone, errors } = await open('demo--app');
    const expectSunday = async (distance) => {
      await user.press(find('tab', 'Today'));
      await find('img', `Sun, ${distance}`).waitFor();
      await user.press(find('tab', 'Log'));
    };
    await expectSunday('2.5 km');
    await user.press(find('button', 'Add Swim'));
    await user.fill(find('textbox', 'Place'), 'Otter Cove');
    await user.fill(find('textbox', 'Distance (m)'), '1500');
    await user.fill(find('textbox', 'Time (min)'), '30');
    await user.fill(find('textbox', 'Water (°C)'), '16');
    await user.press(find('button', 'Save'));
    await isGone('dialog');
    await expectSunday('4.0 km');

    await user.press(find('button', /Otter Cove/));
    await user.press(find('button', 'Edit'));
    await user.fill(find('textbox', 'Distance (m)'), '2500');
    await user.press(find('button', 'Save'));
    await isGone('dialog');
    await expectSunday('5.0 km');

    await user.press(find('button', 'Edit'));
    await user.press(find('button', 'Delete Swim'));
    await user.press(find('button', 'Delete'));
    await isGone('dialog');
    await user.press(find('tab', 'Settings'));
    await user.press(find('radio', 'Imperial'));
    await expectSunday('1.6 mi');
    expect(await find('button', /Otter Cove/).count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test('mail is read, answered, archived and trashed', async () => {
    const { page, user, find, isGone, errors } = await open('mail--app');
    const goBack = async (title) => {
      if (device !== 'phone') return;
      await user.press(find('button', 'Back'));
      await find('heading', title).waitFor();
    };
    const openMailbox = async (name) => {
      await goBack('Mailboxes');
      await user.press(find('row', new RegExp(`^${name}`)));
    };
    await user.press(find('row', /^Inbox/));
    await page.getByText('3 Unread').waitFor();
    await user.press(find('row', /Harbour Library/));
    await user.press(find('button', 'Reply'));
    await page.locator('textarea:focus').waitFor();
    await page.keyboard.type('Thank you');
    await user.press(find('button', 'Send'));
    await isGone('dialog');
    await goBack('Inbox');

    await user.pressRowAction(find('row', /Northern Rail/), 'Archive');
    await isGone('row', /Northern Rail/);
    await user.press(find('button', 'Edit'));
    await user.tick(find('row', /Allotment Society/));
    await user.press(
      page.getByRole('button', { name: 'Trash' }).and(page.locator(':not([role=row] *)')).first(),
    );
    await isGone('row', /Allotment Society/);

    await openMailbox('Sent');
    await find('row', /Re: Your reservation is ready.*Thank you/).waitFor();
    await openMailbox('Archive');
    await find('row', /Northern Rail/).waitFor();
    await openMailbox('Trash');
    await find('row', /Allotment Society/).waitFor();
    expect(errors).toEqual([]);
  });
});

test.each(PAINTERS)(
  '%s: a message is dragged to a mailbox, and a file is dropped on a draft',
  async (painter) => {
    const { page, devTools, errors } = await openStory('mail--app', { painter });
    const row = (name) => page.getByRole('row', { name });
    await row(/Northern Rail/).dragTo(row(/Receipts/), { steps: 4 });
    await row(/Northern Rail/).waitFor({ state: 'detached' });
    await row(/Receipts/).click();
    await row(/Northern Rail/).waitFor();

    await page.getByRole('button', { name: 'New Message' }).click();
    const body = page.getByRole('textbox', { name: 'Message' });
    await body.click();
    const { x, y } = await body.boundingBox();
    const data = { items: [], files: [import.meta.filename], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devTools.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    await page.getByRole('button', { name: 'Remove apps.test.ts' }).waitFor();
    expect(errors).toEqual([]);
  },
);
