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
import { useMail, type Mail } from './use-mail.js';
import { navigate, useRoute } from './use-route.js';

/** The sheet for a draft, which asks before it lets a written one go. */
function useComposer(mail: Mail) {
  const [draft, setDraft] = useState<Draft>({ to: '', subject: '', body: '' });
  const [stage, setStage] = useState<'closed' | 'writing' | 'asking'>('closed');
  const open = (to = '', subject = '') => {
    setDraft({ to, subject, body: '' });
    setStage('writing');
  };
  const cancel = () => setStage(Object.values(draft).some(Boolean) ? 'asking' : 'closed');
  const send = () => {
    mail.add(sentMessage(draft.to, draft.subject, draft.body));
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
      <Compose draft={draft} onChange={setDraft} onSend={send} onCancel={cancel} />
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
  const message = mail.messages?.find(({ id }) => id === route.message);
  return (
    <NavigationSplitView
      compactColumn={route.message ? 'detail' : route.mailbox ? 'content' : 'sidebar'}
      onCompactColumnChange={showColumn}
      columnWidths={{ content: 360 }}
      sidebar={<Mailboxes mail={mail} selected={isCompact ? route.mailbox : mailbox} />}
      content={
        <MessageList
          key={mailbox}
          mail={mail}
          mailbox={mailbox}
          opened={route.message}
          onCompose={() => open()}
        />
      }
      detail={
        message ? (
          <MessageView
            key={message.id}
            message={message}
            mail={mail}
            onReply={() => open(message.sender, `Re: ${message.subject}`)}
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
