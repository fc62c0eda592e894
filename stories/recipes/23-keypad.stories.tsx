import type { Meta, StoryObj } from '@storybook/react-vite';
import { createContext, useContext, useState } from 'react';
import {
  background,
  Button,
  font,
  ForEach,
  foregroundStyle,
  frame,
  Grid,
  gridCellAnchor,
  gridCellColumns,
  GridRow,
  monospacedDigit,
  RoundedRectangle,
  testID,
  Text,
} from 'quoin';

export default { title: 'Recipes/23 Keypad' } satisfies Meta;

const PressKey = createContext<(key: string) => void>(() => undefined);

function Key({ label, columns = 1 }: { label: string; columns?: number }) {
  const press = useContext(PressKey);
  return (
    <Button onPress={() => press(label)} modifiers={[gridCellColumns(columns)]}>
      <Text
        modifiers={[
          font('title'),
          foregroundStyle('primary'),
          frame({ maxWidth: Infinity, maxHeight: Infinity }),
          background('quaternary', { in: <RoundedRectangle cornerRadius={16} /> }),
        ]}
      >
        {label}
      </Text>
    </Button>
  );
}

function Keypad() {
  const [amount, setAmount] = useState('');
  return (
    <PressKey value={(key) => setAmount(amount + key)}>
      <Grid>
        <Text
          modifiers={[
            font('largeTitle'),
            monospacedDigit(),
            testID('amount'),
            gridCellAnchor('trailing'),
          ]}
        >
          {amount || '0'}
        </Text>
        <ForEach data={['789', '456', '123']}>
          {(row) => (
            <GridRow>
              <ForEach data={row.split('')}>{(digit) => <Key label={digit} />}</ForEach>
            </GridRow>
          )}
        </ForEach>
        <GridRow>
          <Key label="0" columns={2} />
          <Key label="." />
        </GridRow>
      </Grid>
    </PressKey>
  );
}

/** Flexible cells share the screen, so no key needs to know its size. */
export const FullScreen: StoryObj = {
  parameters: { host: { height: 480 } },
  render: () => <Keypad />,
};
