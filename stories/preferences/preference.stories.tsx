import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Capsule,
  Divider,
  equalSizeContainer,
  equalWidth,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  onPreferenceChange,
  preference,
  preferenceKey,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { useState } from 'react';

/** `preference` reports a value upwards, and `onPreferenceChange` hears it before anything is painted. */
export default { title: 'Modifiers/preference' } satisfies Meta;

const Sum = preferenceKey({ name: 'Sum', defaultValue: 0, reduce: (sum, next) => sum + next });

const ORDER = [
  { name: 'Tea', price: 3 },
  { name: 'Club sandwich', price: 11 },
  { name: 'Lemon tart', price: 6 },
];

/** The key’s `reduce` combines what the rows report. */
export const Total: StoryObj = {
  render: function Total() {
    const [total, setTotal] = useState(0);
    return (
      <VStack spacing={10} modifiers={[onPreferenceChange(Sum, setTotal)]}>
        <ForEach data={ORDER} id={(item) => item.name}>
          {({ name, price }) => (
            <HStack modifiers={[preference(Sum, price)]}>
              <Text>{name}</Text>
              <Spacer />
              <Text modifiers={[foregroundStyle('secondary')]}>€{price}</Text>
            </HStack>
          )}
        </ForEach>
        <Divider />
        <HStack modifiers={[font('headline')]}>
          <Text>Total</Text>
          <Spacer />
          <Text>€{total}</Text>
        </HStack>
      </VStack>
    );
  },
};

/** Sizes need no preference: `equalWidth` matches the labels within layout. */
export const EqualWidths: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={6} modifiers={[equalSizeContainer()]}>
      <ForEach data={ORDER} id={(item) => item.name}>
        {({ name, price }) => (
          <HStack>
            <Text modifiers={[equalWidth({ alignment: 'trailing' })]}>{name}</Text>
            <Capsule
              modifiers={[foregroundStyle('teal'), frame({ width: price * 16, height: 10 })]}
            />
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
