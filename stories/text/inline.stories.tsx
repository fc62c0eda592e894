import type { Meta, StoryObj } from '@storybook/react-vite';
import { Share, Star } from 'lucide';
import { foregroundStyle, frame, Icon, Link, Text, underline, VStack } from 'quoin';

/** Links, icons and images wrap with their sentence. */
export default { title: 'Text/Inline views' } satisfies Meta;

export const LinksAndIcons: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={16} modifiers={[frame({ width: 240 })]}>
      <Text>
        I have read the <Link destination="#terms">terms of this service</Link> and the{' '}
        <Link destination="#privacy" modifiers={[underline()]}>
          privacy notice
        </Link>
        .
      </Text>
      <Text>
        Tap <Icon icon={Share} label="Share" /> and then{' '}
        <Icon icon={Star} label="Favourite" modifiers={[foregroundStyle('orange')]} /> to keep this
        harbour.
      </Text>
    </VStack>
  ),
};
