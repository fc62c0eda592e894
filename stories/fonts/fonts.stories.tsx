import robotoFlex from '@fontsource-variable/roboto-flex/files/roboto-flex-latin-full-normal.woff2?url';
import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  bold,
  Circle,
  Color,
  font,
  fontMetrics,
  fontWeight,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  italic,
  measureText,
  monospacedDigit,
  offset,
  registerFont,
  Text,
  useScaledMetric,
  VStack,
  ZStack,
} from 'quoin';
import sourceSansItalic from 'source-sans/WOFF2/VF/SourceSans3VF-Italic.ttf.woff2?url';
import sourceSans from 'source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2?url';
import { range } from '../support/controls.js';

/** Your own fonts, and the measurements of any font. */
export default { title: 'Text/Fonts' } satisfies Meta;

/** One variable file has every weight, and a second has the italics. */
export const Registered: StoryObj = {
  render: () => {
    registerFont({ family: 'Source Sans', source: sourceSans });
    registerFont({ family: 'Source Sans', source: sourceSansItalic });
    return (
      <VStack
        alignment="leading"
        spacing={0}
        modifiers={[font({ family: 'Source Sans', size: 28 })]}
      >
        <Text modifiers={[fontWeight('light')]}>Light as a feather</Text>
        <Text>Regular as the tide</Text>
        <Text modifiers={[bold()]}>Bold as brass</Text>
        <Text modifiers={[italic()]}>Leaning into the wind</Text>
      </VStack>
    );
  },
};

/** Each character comes from the first family that has it. */
export const FallbackChain: StoryObj = {
  render: () => {
    registerFont({ family: 'Arabic', source: arabic });
    registerFont({ family: 'Hebrew', source: hebrew });
    registerFont({ family: 'Devanagari', source: devanagari });
    const family = ['Inter', 'Arabic', 'Hebrew', 'Devanagari'];
    return <Text modifiers={[font({ family, size: 22 })]}>Hello, مرحبا, שלום, नमस्ते</Text>;
  },
};

/** Features and axes go by their OpenType tags. */
export const FeaturesAndAxes: StoryObj = {
  render: () => {
    registerFont({ family: 'Source Sans', source: sourceSans });
    registerFont({ family: 'Roboto Flex', source: robotoFlex });
    return (
      <VStack alignment="leading" spacing={4} modifiers={[font({ size: 26 })]}>
        <Text modifiers={[font({ family: 'Source Sans', features: { smcp: true } })]}>
          Small Capitals
        </Text>
        <Text modifiers={[font({ features: { zero: true, ss02: true } })]}>Illegal 1000</Text>
        <Text modifiers={[font({ family: 'Roboto Flex', axes: { wdth: 40 } })]}>
          Narrow channel
        </Text>
        <Text modifiers={[font({ design: 'rounded', weight: 'bold' })]}>Rounded żółw</Text>
      </VStack>
    );
  },
};

/** The digits on the right line up. */
export const MonospacedDigits: StoryObj = {
  render: () => (
    <HStack spacing={32} modifiers={[font('title2')]}>
      <Text>{'11:11\n08:40\n17:17'}</Text>
      <Text modifiers={[monospacedDigit()]}>{'11:11\n08:40\n17:17'}</Text>
    </HStack>
  ),
};

/** Rules at the cap height, the x-height and the baseline. */
export const Metrics: StoryObj = {
  render: () => {
    const { ascent, capHeight, xHeight } = fontMetrics({ size: 64 });
    const rules = (
      <ZStack alignment="top">
        <ForEach data={[capHeight, xHeight, 0]}>
          {(height) => (
            <Color color="red" modifiers={[frame({ height: 1 }), offset({ y: ascent - height })]} />
          )}
        </ForEach>
      </ZStack>
    );
    return (
      <Text modifiers={[font({ size: 64 }), background(rules, { alignment: 'top' })]}>Hexagon</Text>
    );
  },
};

function Wrapped({ text, width }: { text: string; width: number }) {
  const { lines, height } = measureText(text, { width });
  return (
    <VStack alignment="leading" spacing={8}>
      <Text modifiers={[frame({ width, alignment: 'leading' })]}>{text}</Text>
      <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>
        {lines.length} lines, {height.toFixed(1)} points tall
      </Text>
    </VStack>
  );
}

/** `measureText` knows the lines before they are rendered. */
export const Measuring: StoryObj<{ text: string; width: number }> = {
  args: { text: 'The ferry leaves at dawn, whether or not the fog has lifted.', width: 200 },
  argTypes: { width: range(60, 340) },
  render: (args) => <Wrapped {...args} />,
};

function Status() {
  const size = useScaledMetric(12);
  return (
    <HStack spacing={size / 2}>
      <Circle modifiers={[foregroundStyle('green'), frame({ width: size, height: size })]} />
      <Text>Online</Text>
    </HStack>
  );
}

/** The dot grows with the type size in the toolbar. */
export const ScaledMetric: StoryObj = { render: () => <Status /> };
