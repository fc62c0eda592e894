import type { ReactElement } from 'react';
import { pressable } from '../buttons/button.js';
import { useStrings } from '../core/strings.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';

const CROSS_IN_CIRCLE: IconData = [
  ['circle', { cx: '12', cy: '12', r: '9' }],
  ['path', { d: 'M9 9l6 6M15 9l-6 6' }],
];

export function ClearButton({ onPress }: { onPress: () => void }): ReactElement {
  return (
    <HStack modifiers={[pressable(onPress), foregroundStyle('secondary')]}>
      <Icon icon={CROSS_IN_CIRCLE} label={useStrings().clearText} />
    </HStack>
  );
}
