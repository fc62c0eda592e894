import type { Meta, StoryObj } from '@storybook/react-vite';
import { hyphenateSync } from 'hyphen/de';
import { environment, frame, HStack, hyphenation, Text } from 'quoin';

export default { title: 'Modifiers/hyphenation' } satisfies Meta;

const WORDS = 'Die Geschwindigkeit der Küstenschifffahrt überraschte alle.';
const column = frame({ width: 150, alignment: 'leading' });

/** Without patterns, and with them. */
export const German: StoryObj = {
  render: () => (
    <HStack alignment="top" spacing={24} modifiers={[environment('locale', 'de')]}>
      <Text modifiers={[column]}>{WORDS}</Text>
      <Text modifiers={[hyphenation({ de: hyphenateSync }), column]}>{WORDS}</Text>
    </HStack>
  ),
};
