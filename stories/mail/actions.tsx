import { Button, Label } from 'quoin';
import type { IconSource, Modifiers } from 'quoin';
import { icons } from './icons.js';
import type { Message } from './messages.js';
import type { Mail } from './use-mail.js';
import { navigate } from './use-route.js';

interface ActionProps {
  icon: IconSource;
  title: string;
  onPress: () => void;
  role?: 'destructive';
  modifiers?: Modifiers;
}

export const Action = ({ icon, title, ...button }: ActionProps) => (
  <Button {...button}>
    <Label icon={icon}>{title}</Label>
  </Button>
);

/** The actions that move messages out of a mailbox. From Archive and Trash there is a way back. */
export function movesFor(mail: Mail, ids: string[], from: Message['mailbox']) {
  const moveTo = (mailbox: Message['mailbox']) => () => {
    mail.change(ids, { mailbox });
    navigate((route) => (ids.includes(route.message ?? '') ? { mailbox: route.mailbox } : route));
  };
  return {
    archive:
      from === 'archive' || from === 'trash'
        ? { icon: icons.inbox, title: 'To Inbox', onPress: moveTo('inbox') }
        : { icon: icons.archive, title: 'Archive', onPress: moveTo('archive') },
    trash:
      from === 'trash'
        ? { icon: icons.trash, title: 'Delete', onPress: moveTo(null) }
        : { icon: icons.trash, title: 'Trash', onPress: moveTo('trash') },
  };
}

/** What a swipe, a menu and a bar all offer for a message. */
export const actionsFor = (mail: Mail, { id, mailbox, isUnread, isFlagged }: Message) =>
  ({
    read: {
      icon: icons.envelope,
      title: isUnread ? 'Read' : 'Unread',
      onPress: () => mail.change([id], { isUnread: !isUnread }),
    },
    flag: {
      icon: icons.flag,
      title: isFlagged ? 'Unflag' : 'Flag',
      onPress: () => mail.change([id], { isFlagged: !isFlagged }),
    },
    ...movesFor(mail, [id], mailbox),
  }) satisfies Record<string, ActionProps>;
