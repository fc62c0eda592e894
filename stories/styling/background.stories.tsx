import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, Capsule, foregroundStyle, frame, padding, Text } from 'quoin';
import { colors } from '../support/controls.js';

/** Puts a style or a view behind this one, and never changes its size. */
export default { title: 'Modifiers/background' } satisfies Meta;

export const Style: StoryObj<{ style: string }> = {
  args: { style: 'yellow' },
  argTypes: { style: colors },
  render: (args) => (
    <Text modifiers={[foregroundStyle('black'), padding(4), background(args.style)]}>
      Highlighted
    </Text>
  ),
};

export const InAShape: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        foregroundStyle('white'),
        padding({ horizontal: 14, vertical: 7 }),
        background('pink', { in: <Capsule /> }),
      ]}
    >
      New
    </Text>
  ),
};

/** A background is proposed the size of its view, so this line is as wide as the text. */
export const View: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        padding({ bottom: 8 }),
        background(<Capsule modifiers={[foregroundStyle('blue'), frame({ height: 3 })]} />, {
          alignment: 'bottom',
        }),
      ]}
    >
      Overview
    </Text>
  ),
};
