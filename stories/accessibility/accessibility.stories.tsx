import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  accessibilityAction,
  accessibilityAddTraits,
  accessibilityElement,
  accessibilityHeading,
  accessibilityHidden,
  accessibilityHint,
  accessibilityLabel,
  accessibilityValue,
  font,
  foregroundStyle,
  HStack,
  onLongPressGesture,
  onTapGesture,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Controls/Accessibility' } satisfies Meta;

function Review() {
  const [stars, setStars] = useState(3);
  const clear = () => setStars(0);
  return (
    <VStack alignment="leading" spacing={12}>
      <Text modifiers={[font('title2'), accessibilityHeading(1)]}>The Printer’s Grammar</Text>
      <HStack
        modifiers={[foregroundStyle('secondary'), accessibilityElement({ children: 'combine' })]}
      >
        <Text>1755</Text>
        <Text modifiers={[accessibilityHidden()]}>·</Text>
        <Text>312 pages</Text>
        <Spacer />
      </HStack>
      <Text
        modifiers={[
          font('title'),
          foregroundStyle('orange'),
          onTapGesture(() => setStars((stars % 5) + 1)),
          onLongPressGesture(clear),
          accessibilityLabel('Rating'),
          accessibilityValue(`${stars} of 5`),
          accessibilityHint('Adds a star'),
          accessibilityAddTraits('isButton'),
          accessibilityAction('Clear the rating', clear),
        ]}
      >
        {'★'.repeat(stars).padEnd(5, '☆')}
      </Text>
    </VStack>
  );
}

/** A heading, a row that is read as one, and a gesture that says what it is and what it does. */
export const Modifiers: StoryObj = { render: () => <Review /> };
