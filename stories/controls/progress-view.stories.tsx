import type { Meta, StoryObj } from '@storybook/react-vite';
import { ProgressView, tint, VStack } from 'quoin';

export default { title: 'Controls/ProgressView', component: ProgressView } satisfies Meta<
  typeof ProgressView
>;

export const Progress: StoryObj = {
  render: () => (
    <VStack spacing={24}>
      <ProgressView label="Uploading 12 of 40" value={12} total={40} />
      <ProgressView label="Storage" value={0.8} modifiers={[tint('orange')]} />
      <ProgressView label="Looking for devices" />
    </VStack>
  ),
};
