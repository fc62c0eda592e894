import { useState } from 'react';
import {
  Button,
  Capsule,
  Color,
  Divider,
  ForEach,
  GeometryReader,
  Host,
  HStack,
  Text,
  VStack,
} from 'quoin';
import {
  background,
  font,
  frame,
  onPreferenceChange,
  padding,
  preference,
  preferenceKey,
} from 'quoin';

const ITEMS = [
  { id: 'Tea', price: '3.20' },
  { id: 'Sourdough', price: '11.50' },
  { id: 'Orange marmalade', price: '6.00' },
];

const Widest = preferenceKey({ name: 'Widest', defaultValue: 0, reduce: Math.max });

const reportWidth = background(
  <GeometryReader>
    {({ size }) => <Color color="clear" modifiers={[preference(Widest, size.width)]} />}
  </GeometryReader>,
);

export function Screen({ painter }) {
  const [count, setCount] = useState(2);
  const [width, setWidth] = useState();
  const column = frame({ minWidth: width, alignment: 'leading' });
  return (
    <Host painter={painter} width={360}>
      <VStack alignment="leading" modifiers={[onPreferenceChange(Widest, setWidth), padding()]}>
        <ForEach data={ITEMS.slice(0, count)}>
          {({ id, price }) => (
            <HStack alignment="firstTextBaseline">
              <Text modifiers={[reportWidth, column]}>{id}</Text>
              <Text modifiers={[font('largeTitle')]}>{price}</Text>
            </HStack>
          )}
        </ForEach>
        <Divider />
        <Button
          onPress={() => setCount(3)}
          modifiers={[frame({ width: 80, height: 44 }), background('yellow', { in: <Capsule /> })]}
        >
          Add
        </Button>
      </VStack>
    </Host>
  );
}
