import { Animation, transferType, withAnimation } from 'quoin';
import { useEffect, useState } from 'react';
import { fetchMessages, type Message } from './messages.js';

export type Mail = ReturnType<typeof useMail>;

export const MESSAGE = transferType<Message>('message');

/** Flagged lists messages of other mailboxes, but none that was thrown away. */
export const canBeIn = (mailbox: string, message: Message) =>
  mailbox === 'flagged'
    ? message.mailbox !== 'trash' && message.mailbox !== null
    : message.mailbox === mailbox;

/** Adds what is new, and leaves what the user has changed or written. */
const merging =
  (fetched: Message[]) =>
  (all: Message[] = []) => [
    ...all,
    ...fetched.filter(({ id }) => !all.some((each) => each.id === id)),
  ];

/** The messages, which are `undefined` until they have come, and what can be done with them. */
export function useMail() {
  const [messages, setMessages] = useState<Message[]>();
  useEffect(() => {
    let isWanted = true;
    void fetchMessages().then((all) => isWanted && setMessages(merging(all)));
    return () => void (isWanted = false);
  }, []);

  const change = (ids: Iterable<string>, fields: Partial<Message>) => {
    const chosen = new Set(ids);
    withAnimation(Animation.snappy(), () =>
      setMessages((all) =>
        all?.map((each) => (chosen.has(each.id) ? { ...each, ...fields } : each)),
      ),
    );
  };
  const add = (message: Message) => setMessages((all) => [message, ...(all ?? [])]);
  const refresh = async () => setMessages(merging(await fetchMessages()));
  const inMailbox = (mailbox: string) =>
    messages?.filter((each) => canBeIn(mailbox, each) && (mailbox !== 'flagged' || each.isFlagged));
  return { messages, inMailbox, change, add, refresh };
}
