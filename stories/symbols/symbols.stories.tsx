import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  HStack,
  Icon,
  VStack,
  font,
  foregroundStyle,
  iconSet,
  imageScale,
  svgIcon,
  symbolRenderingMode,
  symbolVariant,
} from 'quoin';
import bellTwoTone from '@phosphor-icons/core/duotone/bell-duotone.svg?raw';
import bellFill from '@phosphor-icons/core/fill/bell-fill.svg?raw';
import bellSlash from '@phosphor-icons/core/regular/bell-slash.svg?raw';
import bellRegular from '@phosphor-icons/core/regular/bell.svg?raw';

export default { title: 'Look/Symbols' } satisfies Meta;

const bell = iconSet({
  regular: bellRegular,
  fill: bellFill,
  twoTone: bellTwoTone,
  slash: bellSlash,
});

const sunrise = svgIcon(
  '<svg viewBox="0 0 24 24"><circle cx="12" cy="13" r="7" fill="#ffb300"/><rect x="1" y="15" width="22" height="6" rx="3" fill="#0088ff"/></svg>',
);

/** The icons of the bell are Phosphor's. */
export const Forms: StoryObj = {
  render: () => (
    <VStack spacing={16} modifiers={[font('largeTitle'), foregroundStyle('blue', 'yellow')]}>
      <HStack>
        <Icon icon={bell} label="Alerts" />
        <Icon icon={bell} modifiers={[symbolVariant('fill')]} />
        <Icon icon={bell} modifiers={[symbolVariant('slash')]} />
        <Icon icon={bell} modifiers={[symbolRenderingMode('hierarchical')]} />
        <Icon icon={bell} modifiers={[symbolRenderingMode('palette')]} />
        <Icon icon={sunrise} modifiers={[symbolRenderingMode('multicolor')]} />
      </HStack>
      <HStack>
        {(['small', 'medium', 'large'] as const).map((scale) => (
          <Icon key={scale} icon={bell} modifiers={[imageScale(scale)]} />
        ))}
      </HStack>
    </VStack>
  ),
};
