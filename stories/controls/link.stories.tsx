import type { Meta, StoryObj } from '@storybook/react-vite';
import { buttonStyle, HStack, Link } from 'quoin';

export default { title: 'Controls/Link', component: Link } satisfies Meta<typeof Link>;

export const Links: StoryObj = {
  render: () => (
    <HStack spacing={16}>
      <Link destination="https://example.com/terms" target="_blank">
        Terms of use
      </Link>
      <Link destination="mailto:help@example.com" modifiers={[buttonStyle('bordered')]}>
        Write to us
      </Link>
    </HStack>
  ),
};
