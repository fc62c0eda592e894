import type { Meta, StoryObj } from '@storybook/react-vite';
import { font, foregroundStyle, frame, Text } from 'quoin';

export default { title: 'Views/Text', component: Text } satisfies Meta<typeof Text>;

type Story = StoryObj<typeof Text>;

export const Basic: Story = {
  args: {
    children:
      'A quoin is a wedge that locks lines of metal type into their frame, so that nothing shifts on the press.',
  },
  argTypes: { children: { control: 'text' } },
  render: (args) => <Text {...args} />,
};

/** A Text inside a Text styles a part of the paragraph. */
export const Nested: Story = {
  render: () => (
    <Text modifiers={[font('title3')]}>
      Your order arrives on{' '}
      <Text modifiers={[font({ weight: 'bold' }), foregroundStyle('green')]}>Thursday</Text>,
      between nine and noon.
    </Text>
  ),
};

/** Text keeps the lines that fit in the height that it is proposed. */
export const Truncated: Story = {
  render: () => (
    <Text modifiers={[frame({ width: 240, height: 50 })]}>
      A quoin is a wedge that locks lines of metal type into their frame, so that nothing shifts on
      the press.
    </Text>
  ),
};
