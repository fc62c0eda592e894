import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Button,
  Capsule,
  equalHeight,
  equalSizeContainer,
  equalWidth,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  lineLimit,
  padding,
  RoundedRectangle,
  testID,
  Text,
  VStack,
} from 'quoin';

export default { title: 'Recipes/14 Equal buttons' } satisfies Meta;

const look = [
  lineLimit(1),
  equalWidth(),
  padding({ horizontal: 14, vertical: 8 }),
  foregroundStyle('white'),
  background('blue', { in: <Capsule /> }),
];

const buttons = (
  <HStack modifiers={[equalSizeContainer()]}>
    <ForEach data={['OK', 'Not now', 'Help']}>
      {(title) => (
        <Button>
          <Text modifiers={look}>{title}</Text>
        </Button>
      )}
    </ForEach>
  </HStack>
);

/** Each button is as wide as the widest. */
export const Buttons: StoryObj = { render: () => buttons };

/** Where that is too wide, they shrink evenly. */
export const Squeezed: StoryObj = { render: () => buttons, parameters: { host: { width: 250 } } };

const PLANS = [
  { id: 'Solo', summary: 'One seat.' },
  { id: 'Studio', summary: 'Ten seats, shared fonts and a year of version history.' },
];

/** Each card is as tall as the tallest. */
export const Cards: StoryObj = {
  render: () => (
    <HStack modifiers={[equalSizeContainer()]}>
      <ForEach data={PLANS}>
        {({ id, summary }) => (
          <VStack
            alignment="leading"
            spacing={4}
            modifiers={[
              frame({ maxWidth: Infinity, alignment: 'leading' }),
              equalHeight({ alignment: 'top' }),
              padding(),
              background('quaternary', { in: <RoundedRectangle cornerRadius={16} /> }),
              testID(id),
            ]}
          >
            <Text modifiers={[font('headline')]}>{id}</Text>
            <Text modifiers={[foregroundStyle('secondary')]}>{summary}</Text>
          </VStack>
        )}
      </ForEach>
    </HStack>
  ),
};
