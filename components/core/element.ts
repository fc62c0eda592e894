import { useContext, useState } from 'react';
import { wrap, type ElementSpec } from '../../renderer/display/index.js';
import type { FocusRequestOptions } from '../../renderer/interaction/index.js';
import { focusRingOf, ModifierLayer, type Link } from '../../renderer/layout/index.js';
import { TreeContext } from '../../renderer/reconciler/index.js';
import type { Tree } from '../../renderer/tree/index.js';
import { deliver, equal, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from './modifier.js';

/** Lets a control reach the element that a painter has made for it. */
export class ElementHandle {
  element: HTMLElement | undefined = undefined;

  constructor(private readonly tree: Tree | undefined) {}

  /** It stands for one control, whatever element it holds. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Focuses the element or what `pick` finds in it, once the pending frame is painted if need be. */
  focus(
    options?: FocusRequestOptions,
    pick = (element: HTMLElement): HTMLElement | undefined => element,
  ): void {
    this.tree?.focus?.request(() => this.element && pick(this.element), options);
  }
}

export function useElementHandle(): ElementHandle {
  const tree = useContext(TreeContext);
  return useState(() => new ElementHandle(tree))[0];
}

type Handlers = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
};

export interface ElementOptions {
  readonly tag?: ElementSpec['tag'];
  readonly attributes: ElementSpec['attributes'];
  readonly on?: Handlers;
  readonly handle?: ElementHandle | undefined;
  /** Is given the element each time that it is written. */
  readonly onWrite?: (element: HTMLElement) => void;
}

const shapeOf = ({ tag, attributes, on = {} }: ElementOptions) => [
  tag,
  attributes,
  Object.keys(on),
];

class ElementLayer extends ModifierLayer<ElementOptions> implements EventListenerObject {
  /** Handlers are read when they are due, so new ones need no new frame. */
  override update(link: Link<ElementOptions>): void {
    const { props } = this;
    this.relink(link);
    if (!equal(shapeOf(props), shapeOf(link.props)) || props.handle !== link.props.handle)
      this.repaint();
  }

  handleEvent(event: Event): void {
    const handler = this.props.on?.[event.type as keyof Handlers] as EventListener | undefined;
    if (handler) deliver(event, handler);
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { tag = 'div', attributes, on = {}, handle } = this.props;
    const connect = (element: HTMLElement) => {
      // Adding the same listener again does nothing.
      for (const type of Object.keys(on)) element.addEventListener(type, this);
      if (handle) handle.element = element;
      this.props.onWrite?.(element);
    };
    return wrap(size, super.paint(proposal, size), {
      element: { key: this, tag, attributes, connect, focusRing: focusRingOf(this) },
    });
  }
}

/** Gives a view a real element, for its role, its focus and its keys. */
export const element = defineModifier('element', (chain, options: ElementOptions) =>
  chain.wrap(ElementLayer, options),
);
