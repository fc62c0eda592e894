export interface Message {
  id: string;
  /** `null` once it is deleted for good, so that a refresh does not fetch it again. */
  mailbox: string | null;
  sender: string;
  subject: string;
  body: string;
  date: Date;
  isUnread: boolean;
  isFlagged: boolean;
}

type Sample = [sender: string, subject: string, body: string, mailbox?: string];

const SAMPLES: Sample[] = [
  [
    'Harbour Library',
    'Your reservation is ready',
    'The two books that you reserved are waiting at the front desk. We will keep them for you until Saturday.\n\nThe reading room is open until nine on weekdays.',
  ],
  [
    'Northern Rail',
    'Tickets for Friday',
    'Your train leaves from platform 4 at 08:12. You have seats 41 and 42 in coach C, facing forward, with a table.\n\nHave a good journey.',
  ],
  [
    'Allotment Society',
    'Seed swap this Sunday',
    'Bring what you have too much of. There will be tea in the shed from ten, and a short talk on growing beans in a windy plot.',
  ],
  [
    'Design Review',
    'Notes on the new onboarding',
    'The shorter flow tested well. Two things remain: the wording of the second step, and the contrast of the progress dots in dark mode.',
  ],
  [
    'Corner Bakery',
    'Order confirmed',
    'One rye loaf and six cardamom buns will be ready at half past eight. Just give your order number at the counter.',
  ],
  [
    'Swimming Club',
    'Lanes closed for the gala',
    'The pool is closed to members on Thursday evening. Morning sessions run as usual all week.',
  ],
  [
    'City Orchestra',
    'The spring programme',
    'Nine concerts, three premieres and an afternoon for children. Members can book from Monday.',
  ],
  [
    'Bike Workshop',
    'Your bicycle is ready',
    'We have replaced the chain and both brake pads, and trued the rear wheel. Come by any time before six.',
  ],
  [
    'Weather Service',
    'Frost tonight',
    'Temperatures will fall to three below after midnight. Bring tender plants indoors.',
  ],
  [
    'Coast Hostel',
    'Booking for two nights',
    'Your room looks out on the lighthouse. Check in from three, and breakfast is from seven.',
    'travel',
  ],
  [
    'Book Shop',
    'Receipt',
    'Thank you for your purchase of one atlas and two notebooks.',
    'receipts',
  ],
  [
    'Water Company',
    'Meter reading received',
    'Thank you. Your next bill will be based on this reading.',
    'archive',
  ],
];

const NEWEST = new Date(2030, 2, 14, 9, 41).getTime();
const HOUR = 3_600_000;

const toMessage = ([sender, subject, body, mailbox = 'inbox']: Sample, index: number): Message => ({
  id: String(index + 1),
  mailbox,
  sender,
  subject,
  body,
  date: new Date(NEWEST - index ** 2 * 1.3 * HOUR),
  isUnread: [0, 2, 3].includes(index),
  isFlagged: index === 1,
});

/** Stands in for a server, with its delay. */
export const fetchMessages = (): Promise<Message[]> =>
  new Promise((resolve) => setTimeout(() => resolve(SAMPLES.map(toMessage)), 700));

/** What is laid out, and redacted, until the messages have come. */
export const PLACEHOLDERS = SAMPLES.slice(0, 7)
  .map(toMessage)
  .map((each) => ({ ...each, isUnread: false, isFlagged: false }));

export const briefDate = (date: Date, locale: string): string =>
  NEWEST - date.getTime() < 9 * HOUR
    ? date.toLocaleTimeString(locale, { timeStyle: 'short' })
    : date.toLocaleDateString(locale, { weekday: 'long' });

export const sentMessage = (to: string, subject: string, body: string): Message => ({
  ...toMessage([to, subject || 'No Subject', body, 'sent'], 0),
  id: crypto.randomUUID(),
  isUnread: false,
});
