import { useContext, useEffectEvent, useLayoutEffect } from 'react';
import { TreeContext } from '../../renderer/reconciler/index.js';
import { listen } from '../../renderer/values/index.js';

/** The document that the Host is in, which need not be the one that loaded Quoin. */
export const usePage = (): Document | undefined =>
  useContext(TreeContext)?.page.element?.ownerDocument;

/** Listens to the whole page: after the Host has had the event, or else before anything has. */
export function usePageEvent<Type extends keyof DocumentEventMap>(
  type: Type,
  handler: (event: DocumentEventMap[Type]) => void,
  { capture = false } = {},
): void {
  const page = usePage();
  const listener = useEffectEvent(handler);
  useLayoutEffect(
    () =>
      page &&
      listen(page, { [type]: (event: DocumentEventMap[Type]) => listener(event) }, { capture }),
    [page, type, capture],
  );
}
