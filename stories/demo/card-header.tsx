import { accessibilityHeading, font, HStack, Spacer, Text, VStack } from 'quoin';
import { Figure } from './figure.js';
import type { Quantity } from './format.js';
import { footnote } from './theme.js';

interface CardHeaderProps {
  title: string;
  detail: string;
  figure?: Quantity;
}

export const CardHeader = ({ title, detail, figure }: CardHeaderProps) => (
  <HStack spacing={0}>
    <VStack alignment="leading" spacing={2}>
      <Text modifiers={[font('headline'), accessibilityHeading(2)]}>{title}</Text>
      <Text modifiers={[footnote]}>{detail}</Text>
    </VStack>
    <Spacer />
    {figure && <Figure of={figure} />}
  </HStack>
);
