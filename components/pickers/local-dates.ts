import { Check, show } from '../../renderer/values/index.js';

/** Which parts of a date a DatePicker shows and changes. */
export type DatePickerComponents = 'date' | 'hourAndMinute' | 'dateAndTime';

const pad = (number: number, length = 2) => String(number).padStart(length, '0');

/** A date as an input holds it: in the user's time zone, which the text does not name. */
export function toInputValue(date: Date, components: DatePickerComponents): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  return { date: day, hourAndMinute: time, dateAndTime: `${day}T${time}` }[components];
}

/** What an input's text does not say stays as it is in `base`. Gives nothing for an empty input. */
export function fromInputValue(text: string, base: Date): Date | undefined {
  const day = /^(\d{4,})-(\d\d)-(\d\d)/.exec(text);
  const time = /(\d\d):(\d\d)/.exec(text);
  const date = new Date(base);
  // With a time of its own, the day must not be moved by a time of `base` that it lacks.
  if (day && time) date.setHours(12);
  if (day) date.setFullYear(Number(day[1]), Number(day[2]) - 1, Number(day[3]));
  if (time) date.setHours(Number(time[1]), Number(time[2]), 0, 0);
  if (!(day ?? time) || Number.isNaN(date.getTime())) return undefined;
  // When clocks go back, an hour comes twice, and the setters choose the first.
  const isAsBase = toInputValue(date, 'dateAndTime') === toInputValue(base, 'dateAndTime');
  return isAsBase ? new Date(base) : date;
}

export function checkDate(name: string, value: unknown, check: Check): Date {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  const shown = value instanceof Date ? 'an invalid Date' : show(value);
  throw check.error(`${name} is ${shown}`, 'Pass a Date, such as new Date(2030, 0, 31).');
}
