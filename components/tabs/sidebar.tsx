import { Fragment, type ReactElement, type ReactNode } from 'react';
import { accessibilityHidden } from '../accessibility/grouping.js';
import { DISABLED_OPACITY } from '../core/control-keys.js';
import { opacity } from '../effects/visibility.js';
import { useEnvironment } from '../environment/environment.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { Group } from '../groups/group.js';
import { iconView } from '../images/icon-view.js';
import { asRowIcon } from '../labels/row-icon.js';
import { LIST_MARGINS, ROW_INSETS } from '../lists/metrics.js';
import { SIDEBAR_HEADER } from '../lists/section-styles.js';
import { floatingPanel, SIDEBAR_SELECTION } from '../lists/sidebar-look.js';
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
const GAP = 8;
const SECTION_GAP = 16;

function SidebarItem({ tab }: { tab: TabItem }): ReactElement {
  const { label, icon, badge, isSelected } = tab;
  return (
    <HStack
      spacing={GAP}
      modifiers={[
        lineLimit(1),
        padding(ROW_INSETS.sidebar.row),
        frame({ minHeight: 44 }),
        background(isSelected ? SIDEBAR_SELECTION : 'clear', { in: <Capsule /> }),
        tab.modifiers,
      ]}
    >
      <Group modifiers={[asRowIcon(GAP)]}>{iconView(icon)}</Group>
      {asView(label)}
      <Spacer minLength={0} />
      {Boolean(badge) && <Text modifiers={[foregroundStyle('secondary')]}>{badge}</Text>}
    </HStack>
  );
}

/** A list of tabs may hold nothing else for assistive technology. */
function SectionStart({ header, isFirst }: { header: ReactNode; isFirst: boolean }): ReactElement {
  return (
    <HStack
      modifiers={[
        SIDEBAR_HEADER,
        Boolean(header) && padding(ROW_INSETS.sidebar.header),
        padding({ top: isFirst ? 0 : header ? SECTION_GAP / 2 : SECTION_GAP }),
        accessibilityHidden(),
      ]}
    >
      {asView(header)}
    </HStack>
  );
}

/** The standard sidebar: a column of tabs on a panel, which scrolls if there are many. */
export function Sidebar({ tabs, background: style }: BarProps): ReactElement {
  const isEnabled = useEnvironment('isEnabled');
  const margins = padding({ ...LIST_MARGINS.sidebar, top: 8 });
  return (
    <ScrollView modifiers={[floatingPanel(style), frame({ width: WIDTH })]}>
      <VStack
        alignment="leading"
        spacing={0}
        modifiers={[opacity(isEnabled ? 1 : DISABLED_OPACITY), margins]}
      >
        {tabs.map((tab, index) => (
          <Fragment key={keyOf(tab)}>
            {tab.section?.id !== tabs[index - 1]?.section?.id && (
              <SectionStart header={tab.section?.header} isFirst={index === 0} />
            )}
            <SidebarItem tab={tab} />
          </Fragment>
        ))}
      </VStack>
    </ScrollView>
  );
}
