import {
  Button,
  ContentUnavailableView,
  Group,
  NavigationSplitView,
  confirmationDialog,
  foregroundStyle,
  sheet,
  useEnvironment,
} from 'quoin';
import { useState } from 'react';
import type { NavigationSplitViewColumn } from 'quoin';
import { Compose, type Draft } from './compose.js';
import { Mailboxes } from './mailboxes.js';
import { MessageList } from './message-list.js';
import { MessageView } from './message-view.js';
import { sentMessage } from './messages.js';
import { canBeIn, useMail, type Mail } from './use-mail.js';
import { navigate, useRoute } from './use-route.js';

const BLANK: Draft = { to: '', subject: '', body: '', attachments: [] };

/** The sheet for a draft, which asks before it lets a written one go. */
function useComposer(mail: Mail) {
  const [draft, setDraft] = useState(BLANK);
  const [initial, setInitial] = useState(BLANK);
  const [stage, setStage] = useState<'closed' | 'writing' | 'asking'>('closed');
  const open = (start: Draft) => {
    setInitial(start);
    setDraft(start);
    setStage('writing');
  };
  const cancel = () => setStage(draft === initial ? 'closed' : 'asking');
  const send = () => {
    const attached = draft.attachments.map(({ name }) => `\n\nAttached: ${name}`).join('');
    mail.add(sentMessage(draft.to.trim(), draft.subject, draft.body + attached));
    setStage('closed');
  };
  const asking = confirmationDialog('Delete this draft?', {
    isPresented: stage === 'asking',
    onDismiss: () => setStage((now) => (now === 'asking' ? 'writing' : now)),
    actions: (
      <Button role="destructive" onPress={() => setStage('closed')}>
        Delete Draft
      </Button>
    ),
  });
  const content = (
    <Group modifiers={[asking]}>
      <Compose
        draft={draft}
        startsIn={initial.to ? 'body' : 'to'}
        onChange={setDraft}
        onSend={send}
        onCancel={cancel}
      />
    </Group>
  );
  return {
    open,
    composer: sheet(content, {
      isPresented: stage !== 'closed',
      onDismiss: cancel,
      label: 'New Message',
    }),
  };
}

function showColumn(column: NavigationSplitViewColumn): void {
  if (column === 'sidebar') navigate(() => ({}));
  if (column === 'content') navigate(({ mailbox = 'inbox' }) => ({ mailbox }));
}

export function MailApp() {
  const mail = useMail();
  const route = useRoute();
  const { open, composer } = useComposer(mail);
  const isCompact = useEnvironment('horizontalSizeClass') === 'compact';
  const { mailbox = 'inbox' } = route;
  // The browser's history still has the addresses of messages that have been moved.
  const message = mail.messages?.find(
    (each) => each.id === route.message && canBeIn(mailbox, each),
  );
  const opened = mail.messages ? message?.id : route.message;
  return (
    <NavigationSplitView
      compactColumn={opened ? 'detail' : route.mailbox ? 'content' : 'sidebar'}
      onCompactColumnChange={showColumn}
      columnWidths={{ content: { ideal: 360 } }}
      sidebar={<Mailboxes mail={mail} selected={isCompact ? route.mailbox : mailbox} />}
      content={
        <MessageList
          key={mailbox}
          mail={mail}
          mailbox={mailbox}
          opened={opened}
          onCompose={() => open(BLANK)}
        />
      }
      detail={
        message ? (
          <MessageView
            key={message.id}
            message={message}
            mail={mail}
            onReply={() =>
              open({ ...BLANK, to: message.sender, subject: `Re: ${message.subject}` })
            }
          />
        ) : (
          <ContentUnavailableView
            title="No Message Selected"
            modifiers={[foregroundStyle('secondary')]}
          />
        )
      }
      modifiers={[composer]}
    />
  );
}
