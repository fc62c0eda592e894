import { useId, useState, type ReactElement } from 'react';
import { hasCommand, moveInCollection, TypeAhead } from '../../renderer/interaction/index.js';
import { pressable } from '../buttons/button.js';
import { toolbarButtonKey } from '../core/bars.js';
import { hasLabelColumnKey, menuIndicatorKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { isInListKey } from '../core/row-keys.js';
import { padding } from '../frames/padding.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { popupList } from '../presentation/popup-list.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { collectionOf, type ChoiceProps } from './choice.js';

const CHEVRONS: IconData = [['path', { d: 'M7 9.5l5-5 5 5M7 14.5l5 5 5-5' }]];
const INSETS = { horizontal: 11, vertical: 8 };

/** A select-only combo box: it shows the chosen option, and opens a list of them all. */
export function MenuPicker({ control, labels, selected, onSelect }: ChoiceProps): ReactElement {
  const listId = useId();
  const [typeAhead] = useState(() => new TypeAhead());
  // The option that the list was opened at.
  const [start, setStart] = useState<number>();
  const isOpen = start !== undefined && control.isEnabled && labels.length > 0;
  if (start !== undefined && !isOpen) setStart(undefined);

  const items = collectionOf(labels);
  const keydown = (event: KeyboardEvent) => {
    const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    if (!control.isEnabled || event.defaultPrevented || (isArrow && hasCommand(event))) return;
    const from = { index: selected };
    const move = isArrow
      ? from
      : moveInCollection(event, items, from, { orientation: 'vertical', typeAhead });
    if (!move) return;
    event.preventDefault();
    setStart(Math.max(0, move.index));
  };
  const attributes = {
    role: 'combobox',
    'aria-haspopup': 'listbox',
    'aria-expanded': String(isOpen),
    'aria-controls': isOpen ? listId : undefined,
    'aria-labelledby': control.labelledBy,
  };
  // In a form, its value lines up with those of the other rows.
  const { environment } = control;
  const isInForm = environment.get(isInListKey) || environment.get(hasLabelColumnKey);
  return (
    <HStack
      spacing={2}
      modifiers={[
        lineLimit(1),
        foregroundStyle('tint'),
        environment.get(toolbarButtonKey)?.(true) ?? (!isInForm && padding(INSETS)),
        pressable(() => setStart(isOpen ? undefined : Math.max(0, selected)), {
          element: { attributes },
        }),
        element({ attributes: {}, on: { keydown } }),
        popupList(
          isOpen && {
            start,
            typeAhead,
            onClose: () => setStart(undefined),
            labels,
            selected,
            onSelect,
            attributes: { id: listId, 'aria-labelledby': control.labelledBy },
          },
        ),
      ]}
    >
      {asView(labels[selected])}
      {environment.get(menuIndicatorKey) !== 'hidden' && (
        <Icon icon={CHEVRONS} modifiers={[font('footnote')]} />
      )}
    </HStack>
  );
}
