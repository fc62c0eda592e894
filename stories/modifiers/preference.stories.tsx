import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  background,
  Capsule,
  Color,
  Divider,
  fixedSize,
  font,
  ForEach,
  foregroundStyle,
  frame,
  GeometryReader,
  HStack,
  onPreferenceChange,
  preference,
  preferenceKey,
  Spacer,
  Text,
  VStack,
} from 'quoin';

/** `preference` reports a value upwards, and `onPreferenceChange` hears it before anything is painted. */
export default { title: 'Modifiers/preference' } satisfies Meta;

const Sum = preferenceKey({ name: 'Sum', defaultValue: 0, reduce: (sum, next) => sum + next });
const Widest = preferenceKey({ name: 'Widest', defaultValue: 0, reduce: Math.max });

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

/** Each label reports its own width, and all take the widest. */
export const EqualWidths: StoryObj = {
  render: function EqualWidths() {
    const [width, setWidth] = useState<number>();
    const reader = (
      <GeometryReader>
        {({ size }) => <Color color="clear" modifiers={[preference(Widest, size.width)]} />}
      </GeometryReader>
    );
    return (
      <VStack alignment="leading" spacing={6} modifiers={[onPreferenceChange(Widest, setWidth)]}>
        <ForEach data={ORDER} id={(item) => item.name}>
          {({ name, price }) => (
            <HStack>
              <Text
                modifiers={[
                  fixedSize(),
                  background(reader),
                  frame({ width, alignment: 'trailing' }),
                ]}
              >
                {name}
              </Text>
              <Capsule
                modifiers={[foregroundStyle('teal'), frame({ width: price * 16, height: 10 })]}
              />
            </HStack>
          )}
        </ForEach>
      </VStack>
    );
  },
};
