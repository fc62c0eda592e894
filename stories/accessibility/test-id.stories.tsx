import type { Meta, StoryObj } from '@storybook/react-vite';
import { background, padding, RoundedRectangle, testID, Text } from 'quoin';

/** Names the view, at this place among its modifiers, for tests. It is `data-testid` in the DOM. */
export default { title: 'Modifiers/testID' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <Text
      modifiers={[
        testID('label'),
        padding(),
        background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
        testID('card'),
      ]}
    >
      Inspect me
    </Text>
  ),
};
