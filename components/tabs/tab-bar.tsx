import type { ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { isEnabledKey } from '../../renderer/input/index.js';
import type { ShapeStyle } from '../../renderer/values/index.js';
import { accessibilityHidden } from '../accessibility/grouping.js';
import { animation } from '../animation/animation.js';
import { DISABLED_OPACITY } from '../core/control-keys.js';
import { useScope } from '../core/scope.js';
import { shadow } from '../effects/filters.js';
import { opacity } from '../effects/visibility.js';
import { allowsHitTesting } from '../events/hit-testing.js';
import { fixedSize } from '../frames/fixed-size.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { padding } from '../frames/padding.js';
import { iconView } from '../images/icon-view.js';
import { clearOfBottom } from '../safe-area/clear-of-bottom.js';
import { strokeBorder } from '../shapes/shape-modifiers.js';
import { Capsule, Circle } from '../shapes/shapes.js';
import { HStack, VStack, ZStack } from '../stacks/stacks.js';
import { background, overlay } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { withOpacity } from '../styling/styles.js';
import { symbolVariant } from '../symbols/symbol-settings.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView, Text } from '../text/text.js';
import type { TabBarConfiguration, TabItem } from './tab-list.js';

export type BarProps = Omit<TabBarConfiguration, 'select'> & {
  background?: ShapeStyle | undefined;
};

export const keyOf = ({ value }: TabItem) => JSON.stringify(value);

const BADGE = [
  font({ size: 12, weight: 'medium' }),
  foregroundStyle('onTint'),
  fixedSize(),
  padding({ horizontal: 5 }),
  frame({ minWidth: 18, minHeight: 18 }),
  background('red', { in: <Capsule /> }),
  offset({ x: 14, y: 2 }),
  // The tab's name has the count already.
  accessibilityHidden(),
  allowsHitTesting(false),
];

/** Its type does not follow Dynamic Type, as on iOS: the bar has no room to grow. */
function BarItem({ tab }: { tab: TabItem }): ReactElement {
  const { label, icon, badge, isSelected } = tab;
  const count = Boolean(badge) && <Text modifiers={BADGE}>{badge}</Text>;
  const highlight = (
    <Capsule modifiers={[foregroundStyle('tertiaryFill'), opacity(Number(isSelected))]} />
  );
  return (
    <VStack
      spacing={2}
      modifiers={[
        font({ size: icon ? 10 : 15, weight: 'semibold' }),
        lineLimit(1),
        foregroundStyle(isSelected ? 'tint' : 'primary'),
        padding({ horizontal: 4 }),
        frame({ maxWidth: 94, minHeight: 54 }),
        background(highlight),
        tab.modifiers,
        overlay(count, { alignment: 'top' }),
      ]}
    >
      {Boolean(icon) && (
        <ZStack modifiers={[font({ size: 20 }), symbolVariant('fill'), frame({ height: 26 })]}>
          {iconView(icon)}
        </ZStack>
      )}
      {asView(label)}
    </VStack>
  );
}

const platter = (style: ShapeStyle = 'secondaryGroupedBackground') => (
  <Capsule
    modifiers={[
      foregroundStyle(style),
      shadow({ color: withOpacity('black', 0.14), radius: 10, y: 3 }),
      // No shadow shows in the dark.
      overlay(<Capsule modifiers={[strokeBorder('fill')]} />),
    ]}
  />
);

/** The standard bar: a capsule that floats over the pages. */
export function FloatingBar({ tabs, value, background: style }: BarProps): ReactElement {
  const isEnabled = useScope('<TabView>').environment.get(isEnabledKey);
  return (
    <HStack
      spacing={0}
      modifiers={[
        animation(Animation.easeOut({ duration: 0.2 }), value),
        opacity(isEnabled ? 1 : DISABLED_OPACITY),
        padding(4),
        background(platter(style)),
        padding({ horizontal: 20 }),
        clearOfBottom(21),
      ]}
    >
      {tabs.map((tab) => (
        <BarItem key={keyOf(tab)} tab={tab} />
      ))}
    </HStack>
  );
}

/** The index of pages. Each dot is smaller than what takes its presses. */
export function PageDots({ tabs }: BarProps): ReactElement {
  const dot = (tab: TabItem) => [
    foregroundStyle(tab.isSelected ? 'primary' : 'tertiary'),
    frame({ maxWidth: 8, maxHeight: 8 }),
    frame({ maxWidth: 24, height: 24 }),
    tab.modifiers,
  ];
  return (
    <HStack spacing={0} modifiers={[padding({ horizontal: 16, bottom: 12 })]}>
      {tabs.map((tab) => (
        <Circle key={keyOf(tab)} modifiers={dot(tab)} />
      ))}
    </HStack>
  );
}
