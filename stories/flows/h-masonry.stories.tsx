import type { Meta, StoryObj } from '@storybook/react-vite';
import { Color, ForEach, frame, HMasonry } from 'quoin';
import { range, spacings } from '../support/controls.js';

export default { title: 'Views/HMasonry', component: HMasonry } satisfies Meta<typeof HMasonry>;

export const Basic: StoryObj<typeof HMasonry> = {
  args: { rows: 2, horizontalSpacing: 8, verticalSpacing: 8 },
  argTypes: { rows: range(1, 4), ...spacings },
  render: (args) => (
    <HMasonry {...args} modifiers={[frame({ height: 120 })]}>
      <ForEach data={[70, 40, 100, 60, 30, 80, 50]}>
        {(width) => <Color color="indigo" modifiers={[frame({ width })]} />}
      </ForEach>
    </HMasonry>
  ),
};
