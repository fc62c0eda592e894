import type { ReactNode } from 'react';
import type { Outlet } from './outlet.js';

/** Takes a DOMView's children to its element, once that is in the page for their effects to see. */
export class Portal {
  /** Called when the children may have another size. */
  onCommit: (() => void) | undefined;
  content: ReactNode;
  /** On a server, what `content` has inside the contexts that it is given. */
  children: ReactNode;
  private element: HTMLElement | undefined;
  private resizes: ResizeObserver | undefined;

  constructor(
    private readonly outlet: Outlet | undefined,
    private readonly id: string,
  ) {}

  show(content: ReactNode, children?: ReactNode): void {
    this.content = content;
    this.children = children;
    if (this.element) this.outlet?.show(this.id, content, this.element);
  }

  open(element: HTMLElement, onResize: () => void): void {
    if (this.element) return;
    this.element = element;
    // jsdom has none.
    if (typeof ResizeObserver !== 'undefined') this.resizes = new ResizeObserver(onResize);
    this.resizes?.observe(element);
    this.show(this.content);
  }

  didCommit(): void {
    this.onCommit?.();
  }

  close(): void {
    this.resizes?.disconnect();
    if (this.element) this.outlet?.remove(this.id);
  }

  equals(other: Portal): boolean {
    return this === other;
  }
}
