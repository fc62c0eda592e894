import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  border,
  Capsule,
  Color,
  font,
  foregroundStyle,
  frame,
  Grid,
  GridRow,
  opacity,
  overlay,
  padding,
  testID,
  Text,
} from 'quoin';

export default { title: 'Recipes/10 Gallery' } satisfies Meta;

const ALIGNMENTS = [
  'topLeading',
  'top',
  'topTrailing',
  'leading',
  'center',
  'trailing',
  'bottomLeading',
  'bottom',
  'bottomTrailing',
  'leadingFirstTextBaseline',
  'centerFirstTextBaseline',
  'trailingFirstTextBaseline',
  'leadingLastTextBaseline',
  'centerLastTextBaseline',
  'trailingLastTextBaseline',
] as const;

const Label = ({ children }: { children: string }) => (
  <Text
    modifiers={[
      font('caption2'),
      foregroundStyle('white'),
      padding({ horizontal: 5, vertical: 2 }),
      background('indigo', { in: <Capsule /> }),
    ]}
  >
    {children}
  </Text>
);

/** A label lies over the grid at each alignment. The baselines are those of its first and last line. */
export const Alignments: StoryObj = {
  parameters: { host: { width: 560 } },
  render: () => (
    <Grid
      horizontalSpacing={0}
      verticalSpacing={0}
      modifiers={[
        testID('gallery'),
        font('title'),
        foregroundStyle('tertiary'),
        frame({ height: 280 }),
        border('separator'),
        ALIGNMENTS.map((alignment) => overlay(<Label>{alignment}</Label>, { alignment })),
      ]}
    >
      <GridRow>
        <Text
          modifiers={[
            frame({ maxWidth: Infinity, alignment: 'trailing' }),
            padding({ trailing: 75 }),
          ]}
        >
          First
        </Text>
        <Color color="mint" modifiers={[opacity(0.3)]} />
      </GridRow>
      <GridRow>
        <Color color="orange" modifiers={[opacity(0.3)]} />
        <Text
          modifiers={[
            frame({ maxWidth: Infinity, alignment: 'leading' }),
            padding({ leading: 75 }),
          ]}
        >
          Last
        </Text>
      </GridRow>
    </Grid>
  ),
};
