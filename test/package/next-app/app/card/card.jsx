import { background, font, frame, linearGradient, padding, Text, VStack } from 'quoin';

const sky = linearGradient({ colors: ['#f00', '#f00'] });

export const Card = ({ title }) => (
  <VStack modifiers={[padding(), frame({ width: 1200, height: 630 }), background(sky)]}>
    <Text modifiers={[font('largeTitle')]}>{title}</Text>
  </VStack>
);
