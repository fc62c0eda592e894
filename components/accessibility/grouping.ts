import { child, group, wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { callHandler } from '../../renderer/input/index.js';
import { ModifierLayer, PaintingLayer, type Link } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { AnnotationLayer } from './annotation-layer.js';
import { asOnePiece, isInteractive, mapElements, withAttributes, wordsIn } from './semantics.js';

class HiddenLayer extends PaintingLayer<boolean> {
  protected override paint(proposal: Proposal, size: Size) {
    const isHidden = this.props;
    const content = super.paint(proposal, size);
    // A stop that says nothing would be a trap for a screen reader's user.
    const skip = (element: ElementSpec) =>
      element.tag !== 'div' || element.attributes.tabindex
        ? withAttributes(element, { tabindex: '-1' })
        : element;
    const attributes = { 'aria-hidden': isHidden ? 'true' : undefined };
    const element = { key: this, tag: 'div', attributes } as const;
    return wrap(size, content && isHidden ? mapElements(content, skip) : content, { element });
  }
}

/**
 * Keeps the view from assistive technology, and its controls out of the tab order.
 * @example <Text modifiers={[accessibilityHidden()]}>★★★☆☆</Text>
 */
export const accessibilityHidden = (isHidden = true): Modifier =>
  modifier('accessibilityHidden', (chain) => chain.wrap(HiddenLayer, isHidden));

/** How the parts of a view are read: as one text, as the members of a group, or not at all. */
export type AccessibilityChildBehavior = 'combine' | 'contain' | 'ignore';

class ElementLayer extends AnnotationLayer<AccessibilityChildBehavior> {
  protected override accepts(): boolean {
    return false;
  }

  protected attributes(_: unknown, content: Item | undefined) {
    if (this.props === 'contain') return {};
    const label = this.props === 'combine' ? wordsIn(content).join(', ') : undefined;
    // Controls must stay within reach, so around them it can only be a named group.
    return {
      ...(!(content && isInteractive(content)) && asOnePiece(content)),
      'aria-label': label,
    };
  }
}

/**
 * Makes one element of the view. `children` is `'ignore'` by default, which calls for a label.
 * @example <HStack modifiers={[accessibilityElement({ children: 'combine' })]}>…</HStack>
 */
export const accessibilityElement = (
  options: { children?: AccessibilityChildBehavior } = {},
): Modifier =>
  modifier('accessibilityElement', (chain) => {
    const { children = 'ignore' } = chain.check.options(options, ['children']);
    chain.wrap(
      ElementLayer,
      chain.check.oneOf('children', children, ['combine', 'contain', 'ignore'] as const),
    );
  });

interface Action {
  readonly name: string;
  readonly handler: () => void;
}

/** The web has no list of actions, so each is a button that takes no room, after the view. */
class ActionLayer extends ModifierLayer<Action> implements EventListenerObject {
  override update(link: Link<Action>): void {
    if (link.props.name !== this.props.name) this.repaint();
    this.link = link;
  }

  handleEvent(event: Event): void {
    event.stopPropagation();
    callHandler(this.props.handler, undefined);
  }

  protected override paint(proposal: Proposal, size: Size) {
    const content = super.paint(proposal, size);
    const attributes = {
      type: 'button',
      tabindex: '-1',
      'aria-label': this.props.name,
      'data-action': '',
    };
    const connect = (element: HTMLElement) => element.addEventListener('click', this);
    const button = group({ width: 1, height: 1 }, [], {
      element: { key: this, tag: 'button', attributes, connect },
    });
    return group(size, [...(content ? [child(content)] : []), child(button)]);
  }
}

/**
 * Offers assistive technology a named way to do what otherwise takes a gesture.
 * @example <Text modifiers={[gesture(swipeAway), accessibilityAction('Archive', archive)]}>…</Text>
 */
export const accessibilityAction = (name: string, handler: () => void): Modifier =>
  modifier('accessibilityAction', (chain) => {
    chain.wrap(ActionLayer, { name, handler: chain.check.callback('the handler', handler) });
  });
