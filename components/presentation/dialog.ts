import { useContext, useLayoutEffect } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { TabTrap } from '../../renderer/interaction/index.js';
import { TreeContext } from '../../renderer/reconciler/index.js';
import { show, type Check } from '../../renderer/values/index.js';
import {
  element,
  useElementHandle,
  type ElementHandle,
  type ElementOptions,
} from '../core/element.js';
import { offerToShortcuts } from '../keyboard/live-shortcuts.js';

/** What a sheet and an alert both take. */
export interface PresentationOptions {
  isPresented: boolean;
  /** Called when the user closes it. It stays until `isPresented` is `false`. */
  onDismiss: () => void;
}

export function checkPresentation({ isPresented, onDismiss }: PresentationOptions, check: Check) {
  const given: unknown = isPresented;
  if (typeof given !== 'boolean') {
    throw check.error(`isPresented is ${show(given)}`, 'Pass true or false.');
  }
  check.callback('onDismiss', onDismiss);
}

/** The guards go around all that the top layer shows, once a frame has put the dialog there. */
function useTabTrap(handle: ElementHandle, isModal: boolean): void {
  const tree = useContext(TreeContext);
  useLayoutEffect(() => {
    if (!isModal) return;
    let trap: TabTrap | undefined;
    const stopWaiting = tree?.shown.subscribe(() => {
      const container = handle.element?.closest('.quoin-picture');
      if (container) trap ??= new TabTrap(container);
    });
    return () => {
      stopWaiting?.();
      trap?.dispose();
    };
  }, [tree, handle, isModal]);
}

/** What makes a view a dialog: `dialog` goes on that view, and `presentation` on the `Presented` around it. */
export function useDialog(
  onDismiss: () => void,
  attributes: ElementOptions['attributes'],
  isModal = true,
) {
  const handle = useElementHandle();
  useLayoutEffect(() => {
    ignoreSecondClick();
    return ignoreSecondClick;
  }, []);
  useTabTrap(handle, isModal);
  const dismiss = (event?: Event) => {
    // A button with `keyboardShortcut('cancelAction')` has Escape to itself.
    if (!handle.element || !offerToShortcuts(event as KeyboardEvent, handle.element)) onDismiss();
  };
  const own = { 'aria-modal': isModal ? 'true' : undefined, tabindex: '-1', ...attributes };
  return {
    dialog: element({ attributes: own, handle }),
    presentation: { kind: isModal ? 'modal' : 'modeless', handle, onDismiss: dismiss } as const,
  };
}
