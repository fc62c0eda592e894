import { useSyncExternalStore } from 'react';
/** What is open. It lives in the URL, as in `#/inbox/3`, so that Back and links work. */
export interface Route {
  mailbox?: string | undefined;
  message?: string | undefined;
}

function parse(hash: string): Route {
  const [, mailbox, message] = /^#\/([^/]+)\/?(.+)?$/.exec(hash) ?? [];
  return { mailbox, message };
}

function subscribe(onChange: () => void) {
  addEventListener('popstate', onChange);
  return () => removeEventListener('popstate', onChange);
}

export function navigate(change: (route: Route) => Route): void {
  const { mailbox, message } = change(parse(location.hash));
  const hash = `#/${[mailbox, message].filter(Boolean).join('/')}`;
  if (hash === (location.hash || '#/')) return;
  history.pushState(null, '', Object.assign(new URL(location.href), { hash }));
  dispatchEvent(new PopStateEvent('popstate'));
}

export const useRoute = (): Route => parse(useSyncExternalStore(subscribe, () => location.hash));
