import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  clipShape,
  environment,
  fill,
  frame,
  Group,
  HStack,
  padding,
  RoundedRectangle,
  safeAreaPadding,
  scaledToFrame,
  shadow,
  useEnvironment,
} from 'quoin';
import { Tideline } from './tideline.js';

export default {
  title: 'Demo',
  tags: ['!autodocs'],
  parameters: { isAnimated: true, host: { width: 'fill', height: 'fill' } },
} satisfies Meta;

/** Resize the window to see it adapt. Its source is in `stories/demo`. */
export const App: StoryObj = { render: () => <Tideline /> };

export const Phone: StoryObj = {
  render: () => <Tideline />,
  parameters: { host: { width: 390, height: 844 } },
};

/** A screen with round corners, in a case that casts a shadow. */
const device = (radius: number, bezel: number, color: string) => [
  clipShape(<RoundedRectangle cornerRadius={radius} />),
  padding(bezel),
  background(
    <RoundedRectangle
      cornerRadius={radius + bezel}
      modifiers={[fill(color), shadow({ color: 'rgb(10 44 63 / 16%)', radius: 14, y: 10 })]}
    />,
  ),
];

function Devices() {
  const isDark = useEnvironment('colorScheme') === 'dark';
  return (
    <HStack
      spacing={44}
      modifiers={[padding(56), scaledToFrame({}), background(isDark ? '#15252c' : '#d9e6e7')]}
    >
      <Group
        modifiers={[
          environment('colorScheme', 'light'),
          environment('horizontalSizeClass', 'regular'),
          frame({ width: 1080, height: 722 }),
          device(20, 1, '#c3d2d4'),
        ]}
      >
        <Tideline />
      </Group>
      <Group
        modifiers={[
          environment('colorScheme', 'dark'),
          environment('horizontalSizeClass', 'compact'),
          safeAreaPadding({ top: 12, bottom: 8 }),
          frame({ width: 380, height: 802 }),
          device(44, 7, '#2b3338'),
        ]}
      >
        <Tideline />
      </Group>
    </HStack>
  );
}

/** The same app twice in one Host, each with its own environment. Both take presses. */
export const Showcase: StoryObj = { render: () => <Devices /> };
