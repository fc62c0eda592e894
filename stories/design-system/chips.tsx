import {
  background,
  border,
  foregroundStyle,
  Group,
  HFlow,
  padding,
  VStack,
  type PickerStyleOption,
  type PickerStyleProps,
} from 'quoin';
import { focusOutline } from './focus-outline.js';

const Chip = ({ label, isSelected, modifiers }: PickerStyleOption) => (
  <Group
    modifiers={[
      foregroundStyle(isSelected ? 'onTint' : 'primary'),
      padding({ horizontal: 12, vertical: 7 }),
      background(isSelected ? 'tint' : 'background'),
      border('separator', { width: 2 }),
      modifiers,
      focusOutline(),
    ]}
  >
    {label}
  </Group>
);

export const Chips = ({ label, options }: PickerStyleProps) => (
  <VStack alignment="leading" spacing={6}>
    <Group modifiers={[foregroundStyle('secondary')]}>{label}</Group>
    <HFlow>
      {options.map((option) => (
        <Chip key={String(option.value)} {...option} />
      ))}
    </HFlow>
  </VStack>
);
