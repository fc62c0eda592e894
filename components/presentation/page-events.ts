import { useEffectEvent, useLayoutEffect } from 'react';

/** Listens to the whole page, after the Host has had the event. */
export function usePageEvent<Type extends keyof DocumentEventMap>(
  type: Type,
  handler: (event: DocumentEventMap[Type]) => void,
): void {
  const listener = useEffectEvent(handler);
  useLayoutEffect(() => {
    const page = globalThis.document as Document | undefined;
    const listen = (event: DocumentEventMap[Type]) => listener(event);
    page?.addEventListener(type, listen);
    return () => page?.removeEventListener(type, listen);
  }, [type]);
}

/** For a click on its way up: if it presses a button, calls back once that button's action has run. */
export function afterPress(click: MouseEvent, callback: () => void): void {
  const button = (click.target as Element).closest('button:enabled, a[href]');
  if (!button || button.hasAttribute('aria-haspopup')) return;
  const finish = (event: Event) => event === click && callback();
  button.ownerDocument.addEventListener('click', finish, { once: true });
}
