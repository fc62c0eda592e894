import { Button, Label, frame, imageScale, labelStyle } from 'quoin';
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

export const inBar = [
  labelStyle('iconOnly'),
  imageScale('large'),
  frame({ minWidth: 36, minHeight: 44 }),
];

export function moveTo(mail: Mail, ids: string[], mailbox: string): void {
  mail.change(ids, { mailbox });
  navigate((route) => (ids.includes(route.message ?? '') ? { mailbox: route.mailbox } : route));
}

/** What a swipe, a menu and a bar all offer for a message. */
export const actionsFor = (mail: Mail, { id, isUnread, isFlagged }: Message) =>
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
    archive: {
      icon: icons.archive,
      title: 'Archive',
      onPress: () => moveTo(mail, [id], 'archive'),
    },
    trash: { icon: icons.trash, title: 'Trash', onPress: () => moveTo(mail, [id], 'trash') },
  }) satisfies Record<string, ActionProps>;
