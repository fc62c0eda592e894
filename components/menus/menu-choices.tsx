import { type ReactElement, type ReactNode } from 'react';
import { useStyledButton } from '../buttons/button.js';
import {
  pickerRowsKey,
  toggleLookKey,
  type PickerRowsProps,
  type ToggleLookProps,
} from '../controls/looks.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { hidden } from '../effects/visibility.js';
import { Section } from '../groups/section.js';
import { Glyph } from '../presentation/glyphs.js';
import { Spacer } from '../stacks/spacer.js';
import { asView } from '../text/text.js';

interface ChoiceProps extends ViewProps {
  name: string;
  role: 'menuitemcheckbox' | 'menuitemradio';
  isOn: boolean;
  onPress: () => void;
  label: ReactNode;
}

function Choice({ name, role, isOn, label, ...button }: ChoiceProps): ReactElement {
  const children = (
    <>
      {asView(label)}
      <Spacer />
      <Glyph name="check" modifiers={[!isOn && hidden()]} />
    </>
  );
  return useStyledButton(
    name,
    { ...button, children },
    { attributes: { role, 'aria-checked': String(isOn) } },
  );
}

const MenuToggle = ({ label, value, onToggle, modifiers }: ToggleLookProps) => (
  <Choice
    name="Toggle"
    role="menuitemcheckbox"
    isOn={value}
    onPress={onToggle}
    {...{ label, modifiers }}
  />
);

const MenuOptions = ({ label, labels, selected, onSelect, modifiers }: PickerRowsProps) => (
  <Section header={label} modifiers={modifiers}>
    {labels.map((each, index) => (
      <Choice
        key={index}
        name="Picker"
        role="menuitemradio"
        isOn={index === selected}
        onPress={() => onSelect(index)}
        label={each}
      />
    ))}
  </Section>
);

/** In a menu, Toggles and Pickers are items with check marks. */
export const asMenuChoices = modifier('menu', (chain) => {
  chain.inherit(toggleLookKey, MenuToggle);
  chain.inherit(pickerRowsKey, MenuOptions);
});
