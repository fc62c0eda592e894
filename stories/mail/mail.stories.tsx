import type { Meta, StoryObj } from '@storybook/react-vite';
import { MailApp } from './mail-app.js';

export default {
  title: 'Mail',
  tags: ['!autodocs'],
  parameters: { isAnimated: true, host: { width: 'fill', height: 'fill' } },
} satisfies Meta;

/** Resize the window to see it fold. Its source is in `stories/mail`. */
export const App: StoryObj = { render: () => <MailApp /> };

export const Phone: StoryObj = {
  render: () => <MailApp />,
  parameters: { host: { width: 390, height: 844 } },
};
