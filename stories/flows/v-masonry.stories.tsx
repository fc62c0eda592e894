import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, ForEach, frame, VMasonry } from 'quoin';
import { range, spacings } from '../support/controls.js';

export default { title: 'Views/VMasonry', component: VMasonry } satisfies Meta<typeof VMasonry>;

export const Basic: StoryObj<typeof VMasonry> = {
  args: { columns: 3, horizontalSpacing: 8, verticalSpacing: 8 },
  argTypes: { columns: range(1, 6), ...spacings },
  render: (args) => (
    <VMasonry {...args}>
      <ForEach data={[70, 40, 100, 60, 30, 80, 50]}>
        {(height) => <Color color="indigo" modifiers={[frame({ height })]} />}
      </ForEach>
    </VMasonry>
  ),
};
