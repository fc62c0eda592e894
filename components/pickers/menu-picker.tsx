import { useId, useState, type ReactElement } from 'react';
import { pressable } from '../buttons/button.js';
import { onKeys } from '../controls/control.js';
import { element } from '../core/element.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { popupList } from '../presentation/popup-list.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import type { ChoiceProps } from './choice.js';

const CHEVRONS: IconData = [['path', { d: 'M7 9.5l5-5 5 5M7 14.5l5 5 5-5' }]];
const OPENING_KEYS = { ArrowDown: true, ArrowUp: true, Home: true, End: true };

/** A select-only combo box: it shows the chosen option, and opens a list of them all. */
export function MenuPicker({ control, labels, selected, onSelect }: ChoiceProps): ReactElement {
  const listId = useId();
  const [isAskedOpen, setIsOpen] = useState(false);
  const isOpen = isAskedOpen && control.isEnabled && labels.length > 0;
  if (isAskedOpen && !isOpen) setIsOpen(false);
  const attributes = {
    role: 'combobox',
    'aria-haspopup': 'listbox',
    'aria-expanded': String(isOpen),
    'aria-controls': isOpen ? listId : undefined,
    'aria-labelledby': control.labelledBy,
  };
  return (
    <HStack
      spacing={2}
      modifiers={[
        lineLimit(1),
        foregroundStyle(control.tint),
        pressable(() => setIsOpen(!isOpen), undefined, { attributes }),
        element({ attributes: {}, on: { keydown: onKeys(control, OPENING_KEYS, setIsOpen) } }),
        popupList({
          isOpen,
          onClose: () => setIsOpen(false),
          options: labels.map((label) => ({ label })),
          selectedIndex: selected,
          onSelect,
          attributes: { id: listId, 'aria-labelledby': control.labelledBy },
        }),
      ]}
    >
      {asView(labels[selected])}
      <Icon icon={CHEVRONS} modifiers={[font('footnote')]} />
    </HStack>
  );
}
