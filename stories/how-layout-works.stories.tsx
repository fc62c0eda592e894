import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import {
  background,
  bold,
  Circle,
  Color,
  font,
  ForEach,
  foregroundStyle,
  frame,
  GeometryReader,
  HStack,
  multilineTextAlignment,
  offset,
  overlay,
  padding,
  Rectangle,
  stroke,
  Text,
  VStack,
  fixedSize,
} from 'quoin';

export default { title: 'How layout works', parameters: { host: { width: 632 } } } satisfies Meta;

const dashed = overlay(<Rectangle modifiers={[stroke('secondary', { dash: [4, 3] })]} />);
const code = [font({ size: 11, design: 'monospaced' }), multilineTextAlignment('center')];

const Figure = ({ caption, children }: { caption: string; children: ReactNode }) => (
  <VStack spacing={12} modifiers={[frame({ maxWidth: Infinity })]}>
    {children}
    <Text modifiers={[code]}>{caption}</Text>
  </VStack>
);

/** Writes a view's size under it. */
const measured = overlay(
  <GeometryReader>
    {({ size }) => (
      <Text
        modifiers={[
          code,
          foregroundStyle('secondary'),
          fixedSize(),
          frame({ width: size.width }),
          offset({ y: size.height + 4 }),
        ]}
      >
        {Math.round(size.width)}×{Math.round(size.height)}
      </Text>
    )}
  </GeometryReader>,
);

/** Each view is offered the dashed box, and chooses its own size. */
export const Proposals: StoryObj = {
  render: () => {
    const offered = [measured, frame({ width: 180, height: 100 }), dashed, padding({ bottom: 12 })];
    return (
      <HStack>
        <Figure caption="<Color>">
          <Color color="mint" modifiers={offered} />
        </Figure>
        <Figure caption="<Circle>">
          <Circle modifiers={[foregroundStyle('mint'), offered]} />
        </Figure>
        <Figure caption="<Text>">
          <Text modifiers={[background('mint'), offered]}>Hello</Text>
        </Figure>
      </HStack>
    );
  },
};

/** Each modifier wraps the ones before it. The dashed box is the whole view. */
export const Order: StoryObj = {
  render: () => {
    const [color, box] = [background('mint'), frame({ width: 150, height: 80 })];
    return (
      <HStack>
        <Figure caption="background, padding, frame">
          <Text modifiers={[color, padding(), box, dashed]}>Hello</Text>
        </Figure>
        <Figure caption="padding, background, frame">
          <Text modifiers={[padding(), color, box, dashed]}>Hello</Text>
        </Figure>
        <Figure caption="padding, frame, background">
          <Text modifiers={[padding(), box, color, dashed]}>Hello</Text>
        </Figure>
      </HStack>
    );
  },
};

/** The least flexible child chooses first, and the most flexible takes what is left. */
export const Stacks: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={28} modifiers={[padding({ bottom: 16 })]}>
      <ForEach data={[632, 420, 280]}>
        {(width) => (
          <HStack modifiers={[frame({ width, height: 44 }), dashed]}>
            <Color color="indigo" modifiers={[frame({ width: 44 }), measured]} />
            <Text modifiers={[frame({ height: 44 }), background('quaternary'), measured]}>
              Wraps when it must
            </Text>
            <Color color="mint" modifiers={[measured]} />
          </HStack>
        )}
      </ForEach>
    </VStack>
  ),
};

/** A stack lines its children up on one guide. The red line lies on it. */
export const Guides: StoryObj = {
  render: () => (
    <HStack>
      <ForEach data={['top', 'center', 'firstTextBaseline'] as const}>
        {(vertical) => (
          <Figure caption={`alignment="${vertical}"`}>
            <HStack
              alignment={vertical}
              modifiers={[
                padding({ horizontal: 16 }),
                overlay(<Color color="red" modifiers={[frame({ height: 1 })]} />, {
                  alignment: { vertical },
                }),
              ]}
            >
              <Text modifiers={[font({ size: 56 }), bold(), background('quaternary')]}>12</Text>
              <Text modifiers={[background('quaternary')]}>laps</Text>
            </HStack>
          </Figure>
        )}
      </ForEach>
    </HStack>
  ),
};
