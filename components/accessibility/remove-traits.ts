import { wrap, type ElementSpec } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { isInteractive, mapElements, withAttributes, wordsIn } from './semantics.js';
import { ROLES, TRAITS, type AccessibilityTrait } from './traits.js';

const TAG_ROLES: Partial<Record<ElementSpec['tag'], string>> = { button: 'button', a: 'link' };

const UNSELECTED = {
  'aria-selected': undefined,
  'aria-pressed': undefined,
  'aria-current': undefined,
};

class RemovalLayer extends PaintingLayer<readonly AccessibilityTrait[]> {
  private readonly pictureKey = {};

  protected override paint(proposal: Proposal, size: Size) {
    const content = super.paint(proposal, size);
    const item = content && mapElements(content, this.without);
    const words =
      this.props.includes('isImage') && item && !isInteractive(item) ? wordsIn(item) : [];
    if (words.length === 0) return item;
    // An Image is an <img> for as long as it is read at all, so its words are said in its place.
    const unread = wrap(size, item, {
      element: { key: this.pictureKey, tag: 'div', attributes: { 'aria-hidden': 'true' } },
    });
    const attributes = { role: 'group', 'aria-label': words.join(', ') };
    return wrap(size, unread, { element: { key: this, tag: 'div', attributes } });
  }

  private readonly without = (given: ElementSpec): ElementSpec => {
    const element = this.props.includes('isSelected') ? withAttributes(given, UNSELECTED) : given;
    const { tag, attributes } = element;
    const role = attributes.role ?? TAG_ROLES[tag];
    if (!this.props.some((trait) => trait !== 'isSelected' && ROLES[trait].role === role))
      return element;
    // Only a real link can go anywhere, so it stays one and is called a button.
    if (tag === 'a') return withAttributes(element, { role: 'button' });
    const rest = {
      role: 'group',
      'aria-level': undefined,
      'aria-roledescription': undefined,
      'aria-pressed': undefined,
    };
    if (tag !== 'button') return withAttributes(element, rest);
    const tabindex = attributes.disabled === undefined ? '0' : undefined;
    return {
      ...withAttributes(element, { ...rest, tabindex, type: undefined, disabled: undefined }),
      tag: 'div',
    };
  };
}

/**
 * Takes traits from a view and from all in it. A button goes on working.
 * @example <Icon icon={Star} label="Favourite" modifiers={[accessibilityRemoveTraits('isImage')]} />
 */
export const accessibilityRemoveTraits = defineModifier(
  'accessibilityRemoveTraits',
  (chain, ...traits: AccessibilityTrait[]) =>
    chain.wrap(
      RemovalLayer,
      traits.map((trait) => chain.check.oneOf('a trait', trait, TRAITS)),
    ),
);
