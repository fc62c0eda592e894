import { type ReactElement, type ReactNode } from 'react';
import { useStyledButton } from '../buttons/button.js';
import type { PickerRowsProps, ToggleLookProps } from '../controls/looks.js';
import type { ViewProps } from '../core/modifier.js';
import { hidden } from '../effects/visibility.js';
import { Glyph } from '../images/glyphs.js';
import { Section } from '../lists/section.js';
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

export const MenuToggle = ({ label, value, onToggle, modifiers }: ToggleLookProps) => (
  <Choice
    name="Toggle"
    role="menuitemcheckbox"
    isOn={value}
    onPress={onToggle}
    {...{ label, modifiers }}
  />
);

export const MenuOptions = ({ label, labels, selected, onSelect, modifiers }: PickerRowsProps) => (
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
