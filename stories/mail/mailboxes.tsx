import {
  EditButton,
  ForEach,
  Label,
  List,
  Section,
  badge,
  contentTransition,
  editMode,
  listSelection,
  navigationTitle,
  onDelete,
  onMove,
  toolbar,
} from 'quoin';
import { useState } from 'react';
import { icons } from './icons.js';
import type { Mail } from './use-mail.js';
import { navigate } from './use-route.js';

export const MAILBOXES = [
  { id: 'inbox', name: 'Inbox', icon: icons.inbox },
  { id: 'flagged', name: 'Flagged', icon: icons.flag },
  { id: 'sent', name: 'Sent', icon: icons.sent },
  { id: 'archive', name: 'Archive', icon: icons.archive },
  { id: 'trash', name: 'Trash', icon: icons.trash },
  { id: 'travel', name: 'Travel', icon: icons.folder },
  { id: 'receipts', name: 'Receipts', icon: icons.folder },
];

type Mailbox = (typeof MAILBOXES)[number];

function Row({ mailbox: { id, name, icon }, mail }: { mailbox: Mailbox; mail: Mail }) {
  const unread = mail.inMailbox(id)?.filter(({ isUnread }) => isUnread).length ?? 0;
  return (
    <Label icon={icon} modifiers={[badge(unread), contentTransition('numericText')]}>
      {name}
    </Label>
  );
}

export function Mailboxes({ mail, selected }: { mail: Mail; selected: string | undefined }) {
  const [favourites, setFavourites] = useState(MAILBOXES.slice(0, 5));
  const [folders, setFolders] = useState(MAILBOXES.slice(5));
  const [showsFolders, setShowsFolders] = useState(true);
  const [isEditing, setIsEditing] = useState(false);
  const move = (from: number, to: number) =>
    setFavourites(
      favourites.toSpliced(from, 1).toSpliced(to, 0, ...favourites.slice(from, from + 1)),
    );
  const row = (mailbox: Mailbox) => <Row mailbox={mailbox} mail={mail} />;
  return (
    <List
      modifiers={[
        listSelection({
          value: selected,
          onChange: (mailbox: string) => navigate(() => ({ mailbox })),
        }),
        editMode(isEditing),
        navigationTitle('Mailboxes'),
        toolbar({ trailing: <EditButton value={isEditing} onChange={setIsEditing} /> }),
      ]}
    >
      <Section>
        <ForEach data={favourites} modifiers={[onMove(move)]}>
          {row}
        </ForEach>
      </Section>
      <Section header="Folders" isExpanded={showsFolders} onExpandedChange={setShowsFolders}>
        <ForEach
          data={folders}
          modifiers={[onDelete((index) => setFolders(folders.toSpliced(index, 1)))]}
        >
          {row}
        </ForEach>
      </Section>
    </List>
  );
}
