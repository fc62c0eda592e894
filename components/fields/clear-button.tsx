import type { ReactElement } from 'react';
import type { IconData } from '../../renderer/images/icon-path.js';
import { pressable } from '../controls/button.js';
import { foregroundStyle } from '../drawing/foreground-style.js';
import { Icon } from '../images/icon.js';
import { HStack } from '../stacks/stacks.js';

const CROSS_IN_CIRCLE: IconData = [
  ['circle', { cx: '12', cy: '12', r: '9' }],
  ['path', { d: 'M9 9l6 6M15 9l-6 6' }],
];

export function ClearButton({ onPress }: { onPress: () => void }): ReactElement {
  return (
    <HStack modifiers={[pressable(onPress), foregroundStyle('secondary')]}>
      <Icon icon={CROSS_IN_CIRCLE} label="Clear text" />
    </HStack>
  );
}
