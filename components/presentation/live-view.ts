import type { ReactNode } from 'react';
import { Signal } from '../../renderer/values/index.js';

/** A link's destination, which the page that shows it follows as the link renders again. */
export class LiveView {
  readonly changes = new Signal();
  /** Set where the app decides whether the page is there. The user can then only ask for it to go. */
  onDismiss: (() => void) | undefined;
  private view: ReactNode;

  readonly get = (): ReactNode => this.view;

  set(view: ReactNode, onDismiss?: () => void): void {
    this.onDismiss = onDismiss;
    this.view = view;
    this.changes.emit();
  }
}
