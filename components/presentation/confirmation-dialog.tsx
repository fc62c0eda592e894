import type { ReactNode } from 'react';
import { defineModifier } from '../core/modifier.js';
import { Alert } from './alert.js';
import { checkPresentation, type PresentationOptions } from './dialog.js';
import { declare, Modal } from './presented.js';

export interface ConfirmationDialogOptions extends PresentationOptions {
  /** A string or a view to show under the title. */
  message?: ReactNode;
  /** Buttons. After its own `onPress`, each leads to `onDismiss`. Cancel is added if none has that role. */
  actions: ReactNode;
}

/**
 * Offers a choice of actions in a modal card. Escape, Cancel and a tap outside decline it.
 * @example
 * confirmationDialog('Discard this draft?', {
 *   isPresented: isAsking,
 *   onDismiss: () => setIsAsking(false),
 *   actions: <Button role="destructive" onPress={discard}>Discard</Button>,
 * })
 */
export const confirmationDialog = defineModifier(
  'confirmationDialog',
  (chain, title: ReactNode, options: ConfirmationDialogOptions) => {
    const { actions = null } = chain.check.options(options, [
      'isPresented',
      'onDismiss',
      'message',
      'actions',
    ]);
    checkPresentation(options, chain.check);
    declare(
      chain,
      <Modal isPresented={options.isPresented}>
        <Alert {...options} title={title} actions={actions} isChoice />
      </Modal>,
    );
  },
);
