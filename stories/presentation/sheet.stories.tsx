import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  bold,
  Button,
  buttonStyle,
  font,
  foregroundStyle,
  multilineTextAlignment,
  padding,
  sheet,
  Text,
  useDismiss,
  VStack,
  type PresentationDetent,
} from 'quoin';

export default {
  title: 'Presentation/sheet',
  parameters: { host: { width: 360, height: 420 } },
} satisfies Meta;

function Confirmation() {
  const dismiss = useDismiss();
  return (
    <VStack spacing={12} modifiers={[padding(24), multilineTextAlignment('center')]}>
      <Text modifiers={[font('title2'), bold()]}>Table booked</Text>
      <Text modifiers={[foregroundStyle('secondary')]}>
        Friday at 7:30, for four. We hold it for fifteen minutes.
      </Text>
      <Button onPress={dismiss} modifiers={[buttonStyle('borderedProminent')]}>
        Done
      </Button>
    </VStack>
  );
}

function Booking({ detents }: { detents?: PresentationDetent[] }) {
  const [isPresented, setIsPresented] = useState(true);
  const onDismiss = () => setIsPresented(false);
  return (
    <Button
      onPress={() => setIsPresented(true)}
      modifiers={[sheet(<Confirmation />, { isPresented, onDismiss, detents, label: 'Booking' })]}
    >
      Book a table
    </Button>
  );
}

export const Detents: StoryObj = { render: () => <Booking detents={['medium', 'large']} /> };

export const Card: StoryObj = {
  parameters: { host: { width: 680, height: 320 } },
  render: () => <Booking />,
};
