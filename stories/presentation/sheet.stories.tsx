import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  bold,
  Button,
  buttonStyle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  interactiveDismissDisabled,
  List,
  multilineTextAlignment,
  padding,
  presentationBackgroundInteraction,
  sheet,
  Text,
  useDismiss,
  VStack,
  type PresentationDetent,
} from 'quoin';

export default {
  title: 'Presentation/sheet',
  parameters: { host: { width: 360, height: 500 } },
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

const STOPS = ['Harbour', 'Market', 'Old Town', 'Station', 'Lighthouse', 'Dunes', 'Ferry'];

function Stops() {
  const [detent, setDetent] = useState<PresentationDetent>('medium');
  const [stop, setStop] = useState<string | null>(null);
  const details = sheet((name) => <Text>The next bus leaves {name} in six minutes.</Text>, {
    item: stop,
    onDismiss: () => setStop(null),
    detents: ['medium'],
    label: 'Stop',
  });
  const list = (
    <List
      modifiers={[
        details,
        interactiveDismissDisabled(),
        presentationBackgroundInteraction({ upThrough: 'medium' }),
      ]}
    >
      <ForEach data={STOPS}>
        {(name) => <Button onPress={() => setStop(name)}>{name}</Button>}
      </ForEach>
    </List>
  );
  return (
    <Button
      onPress={() => setDetent('large')}
      modifiers={[
        padding(),
        frame({ maxHeight: Infinity, alignment: 'top' }),
        sheet(list, {
          isPresented: true,
          onDismiss: () => undefined,
          detents: [{ height: 120 }, 'medium', 'large'],
          detent,
          onDetentChange: setDetent,
          label: 'Stops',
        }),
      ]}
    >
      Show all stops
    </Button>
  );
}

/** The page stays in use up to the middle detent. Each row opens a sheet for its item. */
export const AlwaysThere: StoryObj = { render: () => <Stops /> };
