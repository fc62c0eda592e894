import type { Meta, StoryObj } from '@storybook/react-vite';
import { frame, Markdown } from 'quoin';

export default { title: 'Views/Markdown', component: Markdown } satisfies Meta;

/** HTML stays text. */
export const Inline: StoryObj<{ source: string }> = {
  args: {
    source:
      'The **spring** tide is *not* ~~late~~. Run `tides` or read the [tables](#tables), <b>now</b>.',
  },
  render: ({ source }) => <Markdown modifiers={[frame({ width: 280 })]}>{source}</Markdown>,
};
