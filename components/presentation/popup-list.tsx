import type { ReactElement, ReactNode } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { DISABLED_OPACITY } from '../core/control-keys.js';
import { element, type ElementOptions } from '../core/element.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { hidden, opacity } from '../effects/visibility.js';
import { VStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { Glyph } from './glyphs.js';
import { Popup, PopupRow } from './popup.js';
import { declare } from './presented.js';

export interface PopupOption {
  readonly label: ReactNode;
  readonly isDisabled?: boolean;
}

export interface PopupListOptions {
  isOpen: boolean;
  /** Called on Escape, Tab or a click outside, and after `onSelect`. */
  onClose: () => void;
  options: readonly PopupOption[];
  /** The option with the check mark, which gets the focus. -1 for none. */
  selectedIndex: number;
  onSelect: (index: number) => void;
  /** For the listbox: its `id`, and `aria-label` or `aria-labelledby`. */
  attributes: ElementOptions['attributes'];
}

function PopupList(props: PopupListOptions): ReactElement {
  const { options, selectedIndex, onSelect, onClose, attributes } = props;
  const rows = options.map(({ label, isDisabled }, index) => {
    const isSelected = index === selectedIndex;
    const choose = () => {
      if (isDisabled) return;
      ignoreSecondClick();
      onSelect(index);
      onClose();
    };
    const option = element({
      attributes: {
        role: 'option',
        tabindex: index === Math.max(0, selectedIndex) ? '0' : '-1',
        'aria-selected': String(isSelected),
        'aria-disabled': isDisabled ? 'true' : undefined,
      },
      on: { click: choose },
    });
    return (
      <PopupRow key={index} modifiers={[isDisabled && opacity(DISABLED_OPACITY), option]}>
        <Glyph name="check" modifiers={[!isSelected && hidden()]} />
        {asView(label)}
      </PopupRow>
    );
  });
  return (
    <Popup role="listbox" attributes={attributes} onClose={onClose}>
      <VStack spacing={0}>{rows}</VStack>
    </Popup>
  );
}

/**
 * Opens a listbox beside the view. The focus moves into it, and comes back when it closes. The view's
 * own element needs `aria-haspopup` and `aria-expanded`, and should toggle `isOpen` when pressed.
 */
export const popupList = (options: PopupListOptions): Modifier =>
  modifier('popupList', (chain) => declare(chain, options.isOpen && <PopupList {...options} />));
