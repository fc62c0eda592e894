import type { ReactNode } from 'react';
import { Signal } from '../../renderer/values/index.js';

/** A link's destination, which the page that shows it follows as the link renders again. */
export class LiveView {
  readonly changes = new Signal();
  private view: ReactNode;

  readonly get = (): ReactNode => this.view;

  set(view: ReactNode): void {
    this.view = view;
    this.changes.emit();
  }
}
