import { equal } from '../../renderer/values/index.js';
import type { LiveView } from '../presentation/live-view.js';

/** A page above the root: for a value of the path, or for a link's own view. */
export interface Route {
  readonly key: number;
  readonly value?: unknown;
  readonly view?: LiveView;
}

/** A stack's pages, and how many it has ever had, so that no key comes back. */
export interface History {
  readonly routes: readonly Route[];
  readonly count: number;
}

export const NO_HISTORY: History = { routes: [], count: 0 };

export const pathOf = (routes: readonly Route[]): unknown[] =>
  routes.filter(({ view }) => !view).map(({ value }) => value);

export const pushed = ({ routes, count }: History, route: Omit<Route, 'key'>): History => ({
  routes: [...routes, { ...route, key: count + 1 }],
  count: count + 1,
});

/** Keeps the pages up to the first value that differs from the path, and adds the rest of the path. */
export function following(history: History, path: readonly unknown[]): History {
  let matched = 0;
  const end = history.routes.findIndex(({ view, value }) => {
    if (view) return false;
    if (matched === path.length || !equal(value, path[matched])) return true;
    matched++;
    return false;
  });
  const kept = end < 0 ? history : { ...history, routes: history.routes.slice(0, end) };
  return path.slice(matched).reduce<History>((each, value) => pushed(each, { value }), kept);
}
