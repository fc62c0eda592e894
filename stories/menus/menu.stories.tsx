import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, buttonStyle, Divider, frame, Menu, padding, Section } from 'quoin';

export default {
  title: 'Presentation/Menu',
  component: Menu,
  parameters: { host: { width: 360, height: 360 } },
} satisfies Meta<typeof Menu>;

export const Actions: StoryObj = {
  render: () => (
    <Menu
      label="Edit"
      modifiers={[
        buttonStyle('bordered'),
        padding(),
        frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' }),
      ]}
    >
      <Button>Rename</Button>
      <Button>Duplicate</Button>
      <Section header="Move to">
        <Button>Archive</Button>
        <Button>Drafts</Button>
      </Section>
      <Divider />
      <Button role="destructive">Delete</Button>
    </Menu>
  ),
};
