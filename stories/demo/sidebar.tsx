import { Waves } from 'lucide';
import {
  accessibilityHidden,
  background,
  Capsule,
  font,
  foregroundStyle,
  frame,
  Icon,
  Label,
  padding,
  Spacer,
  Text,
  VStack,
  withOpacity,
  type TabBarConfiguration,
} from 'quoin';
import { Figure } from './figure.js';
import { monthAndYear } from './format.js';
import { useLog } from './log.js';
import { useUnits } from './settings.js';
import { TODAY, total } from './swims.js';
import { footnote, usePalette } from './theme.js';

export function Sidebar({ tabs }: TabBarConfiguration) {
  const { sea } = usePalette();
  const { distance } = useUnits();
  const { swims } = useLog();
  return (
    <VStack
      alignment="leading"
      spacing={4}
      modifiers={[
        padding({ horizontal: 12, vertical: 28 }),
        frame({ width: 220 }),
        background('secondaryGroupedBackground'),
      ]}
    >
      <Label
        icon={<Icon icon={Waves} modifiers={[font({ size: 15 }), foregroundStyle(sea)]} />}
        modifiers={[
          font({ size: 22, design: 'serif', weight: 'semibold' }),
          padding({ horizontal: 16, bottom: 22 }),
          accessibilityHidden(),
        ]}
      >
        Tideline
      </Label>
      {tabs.map(({ value, label, icon, isSelected, modifiers }) => (
        <Label
          key={value}
          icon={icon}
          modifiers={[
            font({ textStyle: 'subheadline', weight: isSelected ? 'semibold' : 'medium' }),
            foregroundStyle(isSelected ? sea : 'primary'),
            padding({ horizontal: 16 }),
            frame({ maxWidth: Infinity, minHeight: 40, alignment: 'leading' }),
            background(withOpacity(sea, isSelected ? 0.12 : 0), { in: <Capsule /> }),
            modifiers,
          ]}
        >
          {label}
        </Label>
      ))}
      <Spacer />
      <VStack alignment="leading" spacing={2} modifiers={[padding({ horizontal: 16 })]}>
        <Figure of={distance(total(swims, 'metres'))} style="title3" />
        <Text modifiers={[footnote]}>since {monthAndYear(swims.at(-1)?.date ?? TODAY)}</Text>
      </VStack>
    </VStack>
  );
}
