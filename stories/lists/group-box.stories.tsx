import type { Meta, StoryObj } from '@storybook/react-vite';
import { Heart } from 'lucide';
import { font, GroupBox, Label, Text } from 'quoin';

export default { title: 'Structure/GroupBox', component: GroupBox } satisfies Meta;

export const Nested: StoryObj = {
  render: () => (
    <GroupBox label={<Label icon={Heart}>Heart rate</Label>}>
      <Text modifiers={[font('largeTitle')]}>64 BPM</Text>
      <GroupBox label="This week">
        <Text>Between 52 and 141</Text>
      </GroupBox>
    </GroupBox>
  ),
};
