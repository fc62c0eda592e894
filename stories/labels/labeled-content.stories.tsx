import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, Divider, foregroundStyle, frame, LabeledContent, VStack } from 'quoin';

export default { title: 'Structure/LabeledContent', component: LabeledContent } satisfies Meta<
  typeof LabeledContent
>;

export const Basic: StoryObj<typeof LabeledContent> = {
  args: { label: 'Version', children: '1.4' },
  argTypes: { label: { control: 'text' } },
  render: (args) => (
    <VStack spacing={12}>
      <LabeledContent {...args} />
      <Divider />
      <LabeledContent label="Status">
        <Circle modifiers={[foregroundStyle('green'), frame({ width: 12, height: 12 })]} />
      </LabeledContent>
    </VStack>
  ),
};
