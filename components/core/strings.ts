import { Check, Environment, EnvironmentKey, show } from '../../renderer/values/index.js';
import { useScope } from './scope.js';

const ENGLISH = {
  back: 'Back',
  cancel: 'Cancel',
  clearText: 'Clear text',
  collapse: 'Collapse',
  copied: 'Copied',
  delete: 'Delete',
  done: 'Done',
  drag: (name: string) => `Drag ${name}`,
  dragCancelled: 'Drag cancelled',
  dragStarted: (count: number) =>
    `Dragging ${count} item${count === 1 ? '' : 's'}. Go to a place with Tab or the arrow keys, and press it to drop. Escape cancels.`,
  dropOn: (name: string) => `Drop on ${name}`,
  dropped: 'Dropped',
  edit: 'Edit',
  expand: 'Expand',
  fullScreenCover: 'Full screen',
  insertAfter: (name: string) => `Insert after ${name}`,
  insertBefore: (name: string) => `Insert before ${name}`,
  inspector: 'Inspector',
  loading: 'Loading',
  moreActions: 'More actions',
  moveDown: 'Move down',
  moveUp: 'Move up',
  nextMonth: 'Next month',
  notANumber: 'Enter a number',
  opacity: 'Opacity',
  popover: 'Popover',
  previousMonth: 'Previous month',
  refresh: 'Refresh',
  remove: 'Remove',
  reorder: 'Reorder',
  search: 'Search',
  searchScope: 'Search in',
  searchSuggestions: 'Suggestions',
  share: 'Share',
  sidebar: 'Sidebar',
  decrement: 'Decrement',
  increment: 'Increment',
  ok: 'OK',
  page: (number: number) => `Page ${number}`,
  resizeColumn: 'Resize column',
  resizeInspector: 'Resize inspector',
  resizeSidebar: 'Resize sidebar',
  resizeSheet: 'Resize sheet',
  sheet: 'Sheet',
  time: 'Time',
};

/** The words that Quoin's own views show or have read out. */
export type BuiltInStrings = typeof ENGLISH;

/** Those that an app has replaced. */
export const stringsKey = new EnvironmentKey<Partial<BuiltInStrings>>({});

export const stringsIn = (environment: Environment): BuiltInStrings => ({
  ...ENGLISH,
  ...environment.get(stringsKey),
});

export const useStrings = (): BuiltInStrings => stringsIn(useScope('A control').environment);

export function checkStrings(
  given: Partial<BuiltInStrings>,
  check: Check,
): Partial<BuiltInStrings> {
  const entries = Object.entries<unknown>(
    check.options(given, Object.keys(ENGLISH) as (keyof BuiltInStrings)[]),
  );
  for (const [name, value] of entries) {
    const kind = typeof ENGLISH[name as keyof BuiltInStrings];
    if (value !== undefined && typeof value !== kind)
      throw check.error(`${name} is ${show(value)}`, `Pass a ${kind}.`);
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
