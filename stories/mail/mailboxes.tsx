import {
  Button,
  EditButton,
  ForEach,
  Label,
  List,
  OutlineGroup,
  Section,
  badge,
  contentTransition,
  contextMenu,
  dropDestination,
  editMode,
  listSelection,
  navigationTitle,
  onMove,
  swipeActions,
  toolbar,
  type IconSource,
  type ViewProps,
} from 'quoin';
import { useState } from 'react';
import { icons } from './icons.js';
import { MESSAGE, type Mail } from './use-mail.js';
import { navigate } from './use-route.js';

interface Mailbox {
  id: string;
  name: string;
  icon: IconSource;
  /** The folder that it is in. */
  parent?: string;
}

export const MAILBOXES: Mailbox[] = [
  { id: 'inbox', name: 'Inbox', icon: icons.inbox },
  { id: 'flagged', name: 'Flagged', icon: icons.flag },
  { id: 'sent', name: 'Sent', icon: icons.sent },
  { id: 'archive', name: 'Archive', icon: icons.archive },
  { id: 'trash', name: 'Trash', icon: icons.trash },
  { id: 'travel', name: 'Travel', icon: icons.folder },
  { id: 'ferries', name: 'Ferries', icon: icons.folder, parent: 'travel' },
  { id: 'hotels', name: 'Hotels', icon: icons.folder, parent: 'travel' },
  { id: 'receipts', name: 'Receipts', icon: icons.folder },
];

function Row({ mailbox, mail, modifiers }: ViewProps & { mailbox: Mailbox; mail: Mail }) {
  const unread = mail.inMailbox(mailbox.id)?.filter(({ isUnread }) => isUnread).length ?? 0;
  const takingMessages = dropDestination(MESSAGE, {
    label: mailbox.name,
    canDrop: (messages) => messages.some((message) => message.mailbox !== mailbox.id),
    onDrop: (messages) =>
      mail.change(
        messages.map(({ id }) => id),
        mailbox.id === 'flagged' ? { isFlagged: true } : { mailbox: mailbox.id },
      ),
  });
  return (
    <Label
      icon={mailbox.icon}
      modifiers={[badge(unread), contentTransition('numericText'), takingMessages, modifiers]}
    >
      {mailbox.name}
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
  const foldersIn = (id: string | undefined) => {
    const inside = folders.filter(({ parent }) => parent === id);
    return inside.length > 0 ? inside : undefined;
  };
  const folderRow = (folder: Mailbox) => {
    const remove = (
      <Button
        role="destructive"
        onPress={() => setFolders(folders.filter((each) => each !== folder))}
      >
        Delete
      </Button>
    );
    return (
      <Row mailbox={folder} mail={mail} modifiers={[swipeActions(remove), contextMenu(remove)]} />
    );
  };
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
        <OutlineGroup data={foldersIn(undefined) ?? []} childrenOf={({ id }) => foldersIn(id)}>
          {folderRow}
        </OutlineGroup>
      </Section>
    </List>
  );
}
