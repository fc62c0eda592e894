import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  border,
  Color,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  Text,
  VStack,
  type SystemColor,
} from 'quoin';
import { colors } from '../support/controls.js';

export default { title: 'Views/Color', component: Color } satisfies Meta<typeof Color>;

type Story = StoryObj<typeof Color>;

const ROWS: SystemColor[][] = [
  ['red', 'orange', 'yellow', 'green', 'mint'],
  ['teal', 'cyan', 'blue', 'indigo', 'purple'],
  ['pink', 'brown', 'gray', 'accent', 'clear'],
  ['primary', 'secondary', 'tertiary', 'quaternary', 'separator'],
  ['background', 'groupedBackground'],
  ['secondaryGroupedBackground'],
];

export const Basic: Story = {
  args: { color: 'mint' },
  argTypes: { color: colors },
  render: (args) => <Color {...args} modifiers={[frame({ height: 80 })]} />,
};

/** These follow the colour scheme. Any other CSS colour works too. */
export const SystemColors: Story = {
  render: () => (
    <VStack spacing={12}>
      <ForEach data={ROWS} id={(row) => row.join()}>
        {(row) => (
          <HStack alignment="top">
            <ForEach data={row}>
              {(color) => (
                <VStack spacing={4}>
                  <Color color={color} modifiers={[frame({ height: 36 }), border('separator')]} />
                  <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>{color}</Text>
                </VStack>
              )}
            </ForEach>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};

/** The page works these out. Set `--brand` on any element around the Host to see them follow. */
export const FromThePage: StoryObj = {
  render: () => (
    <HStack modifiers={[frame({ width: 280, height: 60 })]}>
      <Color color="var(--brand, #0a7ea4)" />
      <Color color="color-mix(in oklab, var(--brand, #0a7ea4) 40%, transparent)" />
      <Color color="light-dark(#ffd60a, #5e5ce6)" />
      <Color color="currentColor" />
    </HStack>
  ),
};
