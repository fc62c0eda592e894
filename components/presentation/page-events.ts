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
