import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  font,
  ForEach,
  Text,
  VStack,
  type FontDesign,
  type FontWeight,
  type TextStyle,
} from 'quoin';

/** Sets the font of the text inside. */
export default { title: 'Modifiers/font' } satisfies Meta;

const STYLES: TextStyle[] = [
  'largeTitle',
  'title',
  'title2',
  'title3',
  'headline',
  'body',
  'callout',
  'subheadline',
  'footnote',
  'caption',
  'caption2',
];

export const Custom: StoryObj<{ size: number; weight: FontWeight; design: FontDesign }> = {
  args: { size: 34, weight: 'bold', design: 'serif' },
  argTypes: {
    size: { control: { type: 'range', min: 8, max: 72 } },
    weight: {
      control: 'select',
      options: [
        'ultraLight',
        'thin',
        'light',
        'regular',
        'medium',
        'semibold',
        'bold',
        'heavy',
        'black',
      ],
    },
    design: { control: 'select', options: ['default', 'serif', 'monospaced', 'rounded'] },
  },
  render: (args) => <Text modifiers={[font(args)]}>Hamburgefonstiv</Text>,
};

/** These scale with the type size in the toolbar. */
export const TextStyles: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={6}>
      <ForEach data={STYLES}>{(style) => <Text modifiers={[font(style)]}>{style}</Text>}</ForEach>
    </VStack>
  ),
};
