import type { ReactElement } from 'react';
import { DISABLED_OPACITY } from '../core/control-keys.js';
import { opacity } from '../effects/visibility.js';
import { useEnvironment } from '../environment/environment.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { iconView } from '../images/icon-view.js';
import { ScrollView } from '../scrolling/scroll-view.js';
import { Capsule } from '../shapes/shapes.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView, Text } from '../text/text.js';
import { keyOf, type BarProps } from './tab-bar.js';
import type { TabItem } from './tab-list.js';

const WIDTH = 220;

function SidebarItem({ tab }: { tab: TabItem }): ReactElement {
  const { label, icon, badge, isSelected } = tab;
  return (
    <HStack
      spacing={10}
      modifiers={[
        lineLimit(1),
        foregroundStyle(isSelected ? 'tint' : 'primary'),
        padding({ horizontal: 14 }),
        frame({ minHeight: 44 }),
        background(isSelected ? 'tertiaryFill' : 'clear', { in: <Capsule /> }),
        tab.modifiers,
      ]}
    >
      {iconView(icon)}
      {asView(label)}
      <Spacer minLength={0} />
      {Boolean(badge) && <Text modifiers={[foregroundStyle('secondary')]}>{badge}</Text>}
    </HStack>
  );
}

/** The standard sidebar: a column of tabs, which scrolls if there are many. */
export function Sidebar({ tabs, background: style }: BarProps): ReactElement {
  const isEnabled = useEnvironment('isEnabled');
  return (
    <ScrollView
      modifiers={[frame({ width: WIDTH }), background(style ?? 'secondaryGroupedBackground')]}
    >
      <VStack spacing={2} modifiers={[opacity(isEnabled ? 1 : DISABLED_OPACITY), padding(12)]}>
        {tabs.map((tab) => (
          <SidebarItem key={keyOf(tab)} tab={tab} />
        ))}
      </VStack>
    </ScrollView>
  );
}
