import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  blendMode,
  Circle,
  font,
  foregroundStyle,
  frame,
  HStack,
  Image,
  overlay,
  padding,
  Text,
  VStack,
} from 'quoin';
import { sunset } from '../support/pictures.js';

/** Sets how the view combines with those behind it. */
export default { title: 'Modifiers/blendMode' } satisfies Meta;

export const Modes: StoryObj = {
  render: () => (
    <HStack>
      {(['multiply', 'screen', 'difference'] as const).map((mode) => (
        <VStack key={mode}>
          <Image
            source={sunset}
            alt="Hills at sunset"
            resizable
            modifiers={[
              frame({ width: 108, height: 72 }),
              overlay(
                <Circle modifiers={[foregroundStyle('cyan'), padding(8), blendMode(mode)]} />,
              ),
            ]}
          />
          <Text modifiers={[font('caption')]}>{mode}</Text>
        </VStack>
      ))}
    </HStack>
  ),
};
