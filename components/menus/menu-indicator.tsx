import { menuIndicatorKey } from '../core/control-keys.js';
import { defineModifier } from '../core/modifier.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { font } from '../text/font.js';

export const CHEVRON_DOWN: IconData = [['path', { d: 'M6 9.5l6 6 6-6' }]];

const Indicator = () => (
  <Icon icon={CHEVRON_DOWN} modifiers={[font({ textStyle: 'footnote', weight: 'semibold' })]} />
);

/**
 * Shows or hides the chevron after the label of the Menus and menu Pickers inside. By default, as on iOS,
 * a Picker has one and a Menu has none.
 * @example <Menu label="Sort" modifiers={[menuIndicator('visible')]}>…</Menu>
 */
export const menuIndicator = defineModifier(
  'menuIndicator',
  (chain, visibility: 'automatic' | 'visible' | 'hidden') => {
    const choices = { automatic: null, visible: Indicator, hidden: 'hidden' } as const;
    chain.inherit(
      menuIndicatorKey,
      chain.check.lookUp<(typeof choices)[typeof visibility]>(
        'the visibility',
        visibility,
        choices,
      ),
    );
  },
);
