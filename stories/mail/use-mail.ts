import { Animation, withAnimation } from 'quoin';
import { useEffect, useState } from 'react';
import { fetchMessages, type Message } from './messages.js';

export type Mail = ReturnType<typeof useMail>;

/** The messages, which are `undefined` until they have come, and what can be done with them. */
export function useMail() {
  const [messages, setMessages] = useState<Message[]>();
  useEffect(() => {
    let isWanted = true;
    void fetchMessages().then((all) => isWanted && setMessages(all));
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
  const refresh = async () => {
    const fetched = await fetchMessages();
    setMessages((all = []) => [
      ...fetched.filter(({ id }) => !all.some((each) => each.id === id)),
      ...all,
    ]);
  };
  const inMailbox = (mailbox: string) =>
    messages?.filter((each) => (mailbox === 'flagged' ? each.isFlagged : each.mailbox === mailbox));
  return { messages, inMailbox, change, add, refresh };
}
