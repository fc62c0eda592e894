import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  anchorPreference,
  backgroundPreferenceValue,
  Button,
  Capsule,
  environment,
  ForEach,
  foregroundStyle,
  frame,
  GeometryReader,
  HStack,
  offset,
  padding,
  preferenceKey,
  type Anchor,
} from 'quoin';
import { useState } from 'react';

export default { title: 'Modifiers/anchorPreference' } satisfies Meta;

const Chosen = preferenceKey<Anchor | undefined>({
  name: 'Chosen',
  defaultValue: undefined,
  reduce: (first) => first,
});

const highlight = (anchor: Anchor | undefined) =>
  anchor && (
    <GeometryReader modifiers={[environment('layoutDirection', 'leftToRight')]}>
      {(proxy) => {
        const { x, y, width, height } = proxy.resolve(anchor);
        return (
          <Capsule
            modifiers={[foregroundStyle('quaternary'), frame({ width, height }), offset({ x, y })]}
          />
        );
      }}
    </GeometryReader>
  );

/** The chosen tab reports its bounds, and the row’s background puts a capsule there. */
export const Highlight: StoryObj = {
  render: function Highlight() {
    const [chosen, setChosen] = useState('This week');
    return (
      <HStack spacing={0} modifiers={[backgroundPreferenceValue(Chosen, highlight)]}>
        <ForEach data={['Today', 'This week', 'All']}>
          {(tab) => (
            <Button
              onPress={() => setChosen(tab)}
              modifiers={[
                padding({ horizontal: 16, vertical: 8 }),
                tab === chosen && anchorPreference(Chosen, 'bounds', (anchor) => anchor),
              ]}
            >
              {tab}
            </Button>
          )}
        </ForEach>
      </HStack>
    );
  },
};
