import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  Group,
  HStack,
  overlay,
  padding,
  RoundedRectangle,
  Text,
  VStack,
  type Alignment,
} from 'quoin';

/** Puts the view in a box. The view keeps its own size, and is placed by the alignment. */
export default { title: 'Modifiers/frame' } satisfies Meta;

const ALIGNMENTS = [
  ['topLeading', 'top', 'topTrailing'],
  ['leading', 'center', 'trailing'],
  ['bottomLeading', 'bottom', 'bottomTrailing'],
  ['leadingFirstTextBaseline', 'centerFirstTextBaseline', 'trailingFirstTextBaseline'],
  ['leadingLastTextBaseline', 'centerLastTextBaseline', 'trailingLastTextBaseline'],
] as const;

export const Fixed: StoryObj<{ width: number; height: number; alignment: Alignment }> = {
  args: { width: 200, height: 100, alignment: 'topLeading' },
  argTypes: {
    width: { control: { type: 'range', min: 0, max: 360 } },
    height: { control: { type: 'range', min: 0, max: 200 } },
    alignment: { control: 'select', options: ALIGNMENTS.flat() },
  },
  render: (args) => (
    <Text modifiers={[padding(8), background('quaternary'), frame(args), border('blue')]}>
      Hello
    </Text>
  ),
};

/** `maxWidth: Infinity` takes all the width that is proposed. */
export const Flexible: StoryObj = {
  render: () => (
    <HStack>
      <Group
        modifiers={[
          padding(12),
          frame({ maxWidth: Infinity }),
          background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
        ]}
      >
        <Text>No</Text>
        <Text>Maybe later</Text>
      </Group>
    </HStack>
  ),
};

/** All 15 alignments. The dot is matched to two lines of text, so that the baselines show. */
export const Alignments: StoryObj = {
  parameters: { host: { width: 540 } },
  render: () => (
    <VStack spacing={16}>
      <ForEach data={ALIGNMENTS} id={(row) => row.join()}>
        {(row) => (
          <HStack spacing={16}>
            <ForEach data={row}>
              {(alignment) => (
                <VStack spacing={4}>
                  <Text
                    modifiers={[
                      padding(8),
                      frame({ maxWidth: Infinity }),
                      background('quaternary'),
                      overlay(
                        <Circle
                          modifiers={[foregroundStyle('pink'), frame({ width: 10, height: 10 })]}
                        />,
                        { alignment },
                      ),
                    ]}
                  >
                    First{'\n'}Last
                  </Text>
                  <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>
                    {alignment}
                  </Text>
                </VStack>
              )}
            </ForEach>
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};
