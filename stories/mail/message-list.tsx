import {
  Button,
  ContentUnavailableView,
  EditButton,
  ForEach,
  Group,
  Label,
  List,
  Menu,
  Text,
  Toggle,
  ToolbarSpacer,
  contentTransition,
  disabled,
  editMode,
  font,
  help,
  keyboardShortcut,
  listSelection,
  listStyle,
  navigationTitle,
  overlay,
  redacted,
  refreshable,
  scrollDismissesKeyboard,
  searchable,
  toolbar,
} from 'quoin';
import { useState } from 'react';
import { Action, movesFor } from './actions.js';
import { icons } from './icons.js';
import { MAILBOXES } from './mailboxes.js';
import { MessageRow } from './message-row.js';
import { PLACEHOLDERS } from './messages.js';
import type { Mail } from './use-mail.js';
import { navigate } from './use-route.js';

interface MessageListProps {
  mail: Mail;
  mailbox: string;
  opened: string | undefined;
  onCompose: () => void;
}

const NoMail = ({ query }: { query: string }) =>
  query ? (
    <ContentUnavailableView
      title={`No Results for “${query}”`}
      icon={icons.search}
      description="Check the spelling or try a new search."
    />
  ) : (
    <ContentUnavailableView title="No Mail" icon={icons.inbox} />
  );

export function MessageList({ mail, mailbox, opened, onCompose }: MessageListProps) {
  const [query, setQuery] = useState('');
  const [showsUnreadOnly, setShowsUnreadOnly] = useState(false);
  const [isEditing, setIsEditing] = useState(false);
  const [ticked, setTicked] = useState(new Set<string>());
  const all = mail.inMailbox(mailbox);
  const shown = all?.filter(
    ({ sender, subject, body, isUnread, id }) =>
      (!showsUnreadOnly || isUnread || id === opened) &&
      `${sender} ${subject} ${body}`.toLowerCase().includes(query.toLowerCase()),
  );
  const unread = all?.filter(({ isUnread }) => isUnread).length;
  // A ticked row may have been moved away since, or hidden by the search.
  const chosen = new Set(shown?.map(({ id }) => id).filter((id) => ticked.has(id)));
  const { archive, trash } = movesFor(mail, [...chosen], mailbox);

  const edit = (starts: boolean) => {
    setIsEditing(starts);
    setTicked(new Set());
  };
  const finishWith = (action: () => void) => () => {
    action();
    edit(false);
  };
  const editingBar = (
    <Group modifiers={[disabled(chosen.size === 0)]}>
      <Button onPress={finishWith(() => mail.change(chosen, { isUnread: false }))}>
        Mark Read
      </Button>
      <ToolbarSpacer />
      <Button onPress={finishWith(archive.onPress)}>{archive.title}</Button>
      <ToolbarSpacer />
      <Button onPress={finishWith(trash.onPress)}>{trash.title}</Button>
    </Group>
  );
  const usualBar = (
    <>
      <Menu label={<Label icon={icons.filter}>Filter</Label>}>
        <Toggle label="Unread Only" value={showsUnreadOnly} onChange={setShowsUnreadOnly} />
      </Menu>
      <ToolbarSpacer />
      <Text modifiers={[font('caption'), contentTransition('numericText')]}>
        {unread === undefined ? 'Checking for Mail…' : `${unread} Unread`}
      </Text>
      <ToolbarSpacer />
      <Action
        icon={icons.compose}
        title="New Message"
        onPress={onCompose}
        modifiers={[keyboardShortcut('c', { modifiers: [] }), help('Write a new message (C)')]}
      />
    </>
  );

  return (
    <List
      modifiers={[
        listStyle('plain'),
        isEditing
          ? listSelection({ value: chosen, onChange: setTicked })
          : listSelection({
              value: opened,
              onChange: (message: string) => navigate(() => ({ mailbox, message })),
            }),
        editMode(isEditing),
        overlay(shown?.length === 0 && <NoMail query={query} />),
        refreshable(mail.refresh),
        scrollDismissesKeyboard('immediately'),
        searchable({ value: query, onChange: setQuery }),
        navigationTitle(
          chosen.size > 0
            ? `${chosen.size} Selected`
            : (MAILBOXES.find(({ id }) => id === mailbox)?.name ?? 'Mail'),
        ),
        toolbar({
          trailing: <EditButton value={isEditing} onChange={edit} />,
          bottomBar: isEditing ? editingBar : usualBar,
        }),
      ]}
    >
      <ForEach data={shown ?? PLACEHOLDERS} modifiers={[redacted(!shown), disabled(!shown)]}>
        {(message) => <MessageRow message={message} mail={mail} />}
      </ForEach>
    </List>
  );
}
