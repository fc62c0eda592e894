import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bell, CalendarDays, Camera, Heart, Tag } from 'lucide';
import { font, foregroundStyle, HStack, Icon, linearGradient, Text, VStack } from 'quoin';

/** An icon from the `lucide` package, which behaves like a letter. */
export default { title: 'Views/Icon' } satisfies Meta;

export const BesideText: StoryObj = {
  render: () => (
    <VStack alignment="leading">
      {(['caption', 'body', 'title', 'largeTitle'] as const).map((style) => (
        <HStack key={style} alignment="firstTextBaseline" modifiers={[font(style)]}>
          <Icon
            icon={Heart}
            modifiers={[
              foregroundStyle(
                linearGradient({
                  colors: ['pink', 'orange'],
                  startPoint: 'leading',
                  endPoint: 'trailing',
                }),
              ),
            ]}
          />
          <Text>Hearts</Text>
        </HStack>
      ))}
    </VStack>
  ),
};

export const Weights: StoryObj = {
  render: () => (
    <VStack>
      {(['thin', 'regular', 'bold'] as const).map((weight) => (
        <HStack key={weight} modifiers={[font({ size: 32, weight })]}>
          <Icon icon={Bell} label="Alerts" />
          <Icon icon={Camera} label="Camera" />
          <Icon icon={CalendarDays} label="Calendar" />
          <Icon icon={Tag} label="Tags" />
        </HStack>
      ))}
    </VStack>
  ),
};
