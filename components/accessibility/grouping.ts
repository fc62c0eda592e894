import {
  child,
  childrenOf,
  group,
  wrap,
  type ElementSpec,
  type Item,
} from '../../renderer/display/index.js';
import { Action } from '../../renderer/input/index.js';
import { ModifierLayer, PaintingLayer, type Link } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { actionButton } from './action-button.js';
import { AnnotationLayer } from './annotation-layer.js';
import { asOnePiece, isInteractive, meaningfulIn, withoutTabStops, wordsIn } from './semantics.js';

class HiddenLayer extends PaintingLayer<boolean> {
  protected override paint(proposal: Proposal, size: Size) {
    const isHidden = this.props;
    const content = super.paint(proposal, size);
    const attributes = { 'aria-hidden': isHidden ? 'true' : undefined };
    const element = { key: this, tag: 'div', attributes } as const;
    return wrap(size, content && isHidden ? withoutTabStops(content) : content, { element });
  }
}

/**
 * Keeps the view from assistive technology, and its controls out of the tab order.
 * @example <Text modifiers={[accessibilityHidden()]}>★★★☆☆</Text>
 */
export const accessibilityHidden = defineModifier(
  'accessibilityHidden',
  (chain, isHidden: boolean = true) => chain.wrap(HiddenLayer, isHidden),
);

/** How the parts of a view are read: as one text, as the members of a group, or not at all. */
export type AccessibilityChildBehavior = 'combine' | 'contain' | 'ignore';

class ElementLayer extends AnnotationLayer<AccessibilityChildBehavior> {
  /** What the view's other modifiers have said of it holds for the one element, in any order. */
  protected override accepts({ key }: ElementSpec): boolean {
    return key instanceof AnnotationLayer && key.node === this.node;
  }

  protected attributes(element: ElementSpec | undefined, content: Item | undefined) {
    const { role = 'group', 'aria-label': given } = element?.attributes ?? {};
    const hasOwnRole = role !== 'group' && role !== 'img';
    if (this.props === 'contain')
      return hasOwnRole ? {} : { role: 'group', 'aria-roledescription': undefined };
    const [own] = element ? meaningfulIn(content) : [];
    const parts = own ? group(own.size, childrenOf(own)) : content;
    const label = this.props === 'combine' ? wordsIn(parts).join(', ') : undefined;
    // Controls must stay within reach, so around them it can only be a named group.
    const isOnePiece = !hasOwnRole && !(parts && isInteractive(parts));
    return { ...(isOnePiece && asOnePiece(parts)), 'aria-label': given ?? label };
  }
}

/**
 * Makes one element of the view. `children` is `'ignore'` by default, which calls for a label.
 * @example <HStack modifiers={[accessibilityElement({ children: 'combine' })]}>…</HStack>
 */
export const accessibilityElement = defineModifier(
  'accessibilityElement',
  (chain, options: { children?: AccessibilityChildBehavior } = {}) => {
    const { children = 'ignore' } = chain.check.options(options, ['children']);
    chain.wrap(
      ElementLayer,
      chain.check.oneOf('children', children, ['combine', 'contain', 'ignore'] as const),
    );
  },
);

interface NamedAction {
  readonly name: string;
  readonly handler: () => void;
}

class ActionLayer extends ModifierLayer<NamedAction> {
  private readonly action = new Action(() => this.props.handler());

  override update(link: Link<NamedAction>): void {
    if (link.props.name !== this.props.name) this.repaint();
    this.relink(link);
  }

  protected override paint(proposal: Proposal, size: Size) {
    const content = super.paint(proposal, size);
    const button = actionButton(this.action, this.props.name);
    return group(size, [...(content ? [child(content)] : []), child(button)]);
  }
}

/**
 * Offers assistive technology a named way to do what otherwise takes a gesture.
 * @example <Text modifiers={[gesture(swipeAway), accessibilityAction('Archive', archive)]}>…</Text>
 */
export const accessibilityAction = defineModifier(
  'accessibilityAction',
  (chain, name: string, handler: () => void) => {
    chain.wrap(ActionLayer, { name, handler: chain.check.callback('the handler', handler) });
  },
);
