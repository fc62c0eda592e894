import type { ReactElement, ReactNode } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { pressable } from '../buttons/button.js';
import type { ElementOptions } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';
import { hidden } from '../effects/visibility.js';
import { Glyph } from '../images/glyphs.js';
import { VStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { Popup, PopupRow } from './popup.js';
import { declare } from './presented.js';
import type { PopupKeyOptions } from './use-popup-keys.js';

export interface PopupListOptions extends Pick<PopupKeyOptions, 'onClose' | 'typeAhead'> {
  labels: readonly ReactNode[];
  /** The option with the check mark. -1 for none. */
  selected: number;
  /** The option that gets the focus. */
  start: number;
  /** `onClose` follows it. */
  onSelect: (index: number) => void;
  /** For the listbox: its `id`, and `aria-label` or `aria-labelledby`. */
  attributes: ElementOptions['attributes'];
}

function PopupList({ labels, selected, onSelect, ...popup }: PopupListOptions): ReactElement {
  const rows = labels.map((label, index) => {
    const isSelected = index === selected;
    const choose = () => {
      ignoreSecondClick();
      onSelect(index);
      popup.onClose();
    };
    const attributes = { role: 'option', tabindex: '-1', 'aria-selected': String(isSelected) };
    return (
      <PopupRow
        key={index}
        modifiers={[pressable(choose, { dimsOnPress: false, element: { attributes } })]}
      >
        <Glyph name="check" modifiers={[!isSelected && hidden()]} />
        {asView(label)}
      </PopupRow>
    );
  });
  return (
    <Popup role="listbox" {...popup}>
      <VStack spacing={0}>{rows}</VStack>
    </Popup>
  );
}

/**
 * Opens a listbox beside the view, unless it is given `false`. The focus moves into it, and comes back
 * when it closes. The view's own element needs `aria-haspopup` and `aria-expanded`.
 */
export const popupList = defineModifier('popupList', (chain, options: PopupListOptions | false) =>
  declare(chain, options && <PopupList {...options} />),
);
