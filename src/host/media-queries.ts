import { hasPageLayout } from '../../renderer/values/index.js';
import { viewOf } from './page-conditions.js';

const lists = new WeakMap<Document, Map<string, MediaQueryList | undefined>>();

/** A browser's list follows its query, so Hosts share it. What a test puts in its place may not. */
export function queryList(element: Element, query: string): MediaQueryList | undefined {
  const ask = () => viewOf(element).matchMedia?.(query);
  if (!hasPageLayout(element)) return ask();
  const known = lists.get(element.ownerDocument) ?? new Map<string, MediaQueryList | undefined>();
  lists.set(element.ownerDocument, known);
  if (!known.has(query)) known.set(query, ask());
  return known.get(query);
}

/** Calls back when a media query changes. It is written anew after each change. */
export function watchQuery(
  element: Element,
  query: () => string,
  onChange: (matches: boolean) => void,
): () => void {
  let list: MediaQueryList | undefined;
  const stop = () => list?.removeEventListener('change', change);
  const start = () => {
    list = queryList(element, query());
    list?.addEventListener('change', change);
  };
  const change = ({ matches }: MediaQueryListEvent) => {
    stop();
    start();
    onChange(matches);
  };
  start();
  return stop;
}
