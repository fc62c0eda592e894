import type { ElementSpec } from '../../renderer/display/index.js';
import { show } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { AnnotationLayer } from './annotation-layer.js';
import type { Attributes } from './semantics.js';

export const ROLES = {
  isHeader: { role: 'heading', 'aria-level': '2' },
  isButton: { role: 'button', tabindex: '0' },
  isLink: { role: 'link', tabindex: '0' },
  isImage: { role: 'img' },
  updatesFrequently: { role: 'status' },
};

/** What a view is, or what state it is in, for assistive technology. */
export type AccessibilityTrait = keyof typeof ROLES | 'isSelected';

class RoleLayer extends AnnotationLayer<Attributes> {
  /** A control keeps its own role. Only what another such modifier, or an icon, has said is replaced. */
  protected override accepts({ key, attributes }: ElementSpec): boolean {
    return (
      key instanceof AnnotationLayer ||
      (attributes.role === 'group' && attributes.tabindex === '0') ||
      (this.props.tabindex !== undefined && attributes.role === 'img')
    );
  }

  protected attributes() {
    return { 'aria-roledescription': undefined, ...this.props };
  }
}

class SelectedLayer extends AnnotationLayer<undefined> {
  protected attributes(element: ElementSpec | undefined) {
    const role = element?.attributes.role ?? element?.tag;
    if (role === 'tab' || role === 'option') return { 'aria-selected': 'true' };
    return role === 'button' ? { 'aria-pressed': 'true' } : { 'aria-current': 'true' };
  }
}

export const TRAITS = [...Object.keys(ROLES), 'isSelected'] as AccessibilityTrait[];

/**
 * Says what the view is. `'isButton'` and `'isLink'` also make its tap gesture work by keyboard.
 * @example <Text modifiers={[font('title'), accessibilityAddTraits('isHeader')]}>Inbox</Text>
 */
export const accessibilityAddTraits = defineModifier(
  'accessibilityAddTraits',
  (chain, ...traits: AccessibilityTrait[]) => {
    const given = traits.map((trait) => chain.check.oneOf('a trait', trait, TRAITS));
    if (given.includes('isSelected')) chain.wrap(SelectedLayer, undefined);
    for (const trait of given) if (trait !== 'isSelected') chain.wrap(RoleLayer, ROLES[trait]);
  },
);

/**
 * Makes the view a heading of a level from 1 to 6. The trait `'isHeader'` gives level 2.
 * @example <Text modifiers={[font('largeTitle'), accessibilityHeading(1)]}>Settings</Text>
 */
export const accessibilityHeading = defineModifier(
  'accessibilityHeading',
  (chain, level: 1 | 2 | 3 | 4 | 5 | 6) => {
    if (![1, 2, 3, 4, 5, 6].includes(level))
      throw chain.check.error(`the level is ${show(level)}`, 'Pass 1 to 6.');
    chain.wrap(RoleLayer, { role: 'heading', 'aria-level': String(level) });
  },
);
