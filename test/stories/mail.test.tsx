import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Host } from 'quoin';
import { MailApp } from '../../stories/mail/mail-app.tsx';
import { fetchMessages } from '../../stories/mail/messages.ts';
import { navigate } from '../../stories/mail/use-route.ts';
import { stoppedClock } from '../support/clock.ts';
import { PAINTERS } from '../support/views.tsx';

const rowOf = (sender) => screen.queryByRole('row', { name: new RegExp(sender) });
const inRow = (sender, name) => within(rowOf(sender)).getByRole('button', { name });
const inBar = (name) =>
  screen.getAllByRole('button', { name }).find((button) => !button.closest('[role=row]'));
const heading = (name) => screen.queryByRole('heading', { name });
const write = (field, value) => fireEvent.input(field, { target: { value } });

describe.each(PAINTERS)('with the %s painter', (painter) => {
  async function start(hash, width = 880) {
    history.replaceState(null, '', hash);
    onTestFinished(() => history.replaceState(null, '', '/'));
    const clock = stoppedClock();
    render(
      <Host painter={painter} width={width} height={760}>
        <MailApp />
      </Host>,
    );
    await screen.findByText(/^\d Unread$/, undefined, { timeout: 10_000 });
    const settle = () => act(() => clock.advance(2));
    settle();
    return {
      settle,
      async press(...elements) {
        for (const element of elements) await userEvent.click(element);
        settle();
      },
      pressAction(sender, name) {
        fireEvent.click(inRow(sender, name));
        settle();
      },
      show(mailbox) {
        act(() => navigate(() => ({ mailbox })));
        settle();
      },
    };
  }

  test('a swipe action archives a message, and from there moves it back', async () => {
    const { pressAction, show } = await start('#/inbox');
    pressAction('Harbour Library', 'Archive');
    expect(rowOf('Harbour Library')).toBeNull();
    show('archive');
    pressAction('Harbour Library', 'To Inbox');
    expect(rowOf('Harbour Library')).toBeNull();
    show('inbox');
    expect(rowOf('Harbour Library')).not.toBeNull();
  });

  test('a ticked row that the search hides is not trashed with the rest', async () => {
    const { press, settle, show } = await start('#/inbox');
    await press(inBar('Edit'));
    await press(rowOf('Harbour Library'), rowOf('Northern Rail'));
    expect(heading('2 Selected')).not.toBeNull();
    write(screen.getByRole('searchbox'), 'rail');
    settle();
    expect(heading('1 Selected')).not.toBeNull();
    await press(inBar('Trash'));
    show('trash');
    expect(rowOf('Northern Rail')).not.toBeNull();
    expect(rowOf('Harbour Library')).toBeNull();
  });

  test('a ticked row that has been archived is not trashed with the rest', async () => {
    const { press, settle, show } = await start('#/inbox');
    await press(inBar('Edit'));
    await press(rowOf('Harbour Library'), rowOf('Northern Rail'));
    await userEvent.pointer({ keys: '[MouseRight]', target: screen.getByText('Harbour Library') });
    settle();
    await press(screen.getByRole('menuitem', { name: 'Archive' }));
    await press(inBar('Trash'));
    expect(rowOf('Northern Rail')).toBeNull();
    show('archive');
    expect(rowOf('Harbour Library')).not.toBeNull();
  });

  test('a message is trashed from Flagged, and deleted from Trash for good', async () => {
    const { press, pressAction, show } = await start('#/flagged');
    pressAction('Northern Rail', 'Trash');
    expect(rowOf('Northern Rail')).toBeNull();
    show('trash');
    pressAction('Northern Rail', 'Delete');
    expect(rowOf('Northern Rail')).toBeNull();
    show('inbox');
    await press(inBar('Refresh'));
    // The refresh takes the server's delay.
    await act(() => fetchMessages());
    for (const mailbox of ['inbox', 'flagged', 'trash']) {
      show(mailbox);
      expect(rowOf('Northern Rail')).toBeNull();
    }
  });

  test('a blank recipient is refused', async () => {
    const { press } = await start('#/inbox');
    await press(inBar('New Message'));
    const to = screen.getByRole('textbox', { name: 'To' });
    write(to, '   ');
    await press(inBar('Send'));
    fireEvent.keyDown(to, { key: 'Enter', ctrlKey: true });
    await press();
    expect(screen.queryByRole('dialog')).not.toBeNull();
    write(to, 'Corner Bakery');
    await press(inBar('Send'));
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test.each([880, 390])(
    'Back does not show a trashed message under Inbox, %i wide',
    async (width) => {
      const { press, settle } = await start('#/inbox', width);
      await press(rowOf('Northern Rail'));
      expect(heading('Tickets for Friday')).not.toBeNull();
      await press(inBar('Trash'));
      history.back();
      await waitFor(() => expect(location.hash).toBe('#/inbox/2'));
      settle();
      expect(heading('Inbox')).not.toBeNull();
      expect(screen.queryByText('Tickets for Friday')).toBeNull();
    },
  );
});
