import { useContext, useEffectEvent, useLayoutEffect } from 'react';
import type { FocusScopeOptions } from '../../renderer/interaction/index.js';
import { TreeContext } from '../../renderer/reconciler/index.js';
import type { ElementHandle } from '../core/element.js';

/** Makes a view's element a focus scope for as long as the component is shown. Only `isModal` may change. */
export function useFocusScope(
  handle: ElementHandle,
  options: Omit<FocusScopeOptions, 'element'>,
): void {
  const tree = useContext(TreeContext);
  const isModal = useEffectEvent(() => options.isModal === true);
  const open = useEffectEvent(() =>
    tree?.focus?.openScope({
      ...options,
      element: () => handle.element,
      get isModal() {
        return isModal();
      },
    }),
  );
  useLayoutEffect(() => open(), []);
}
