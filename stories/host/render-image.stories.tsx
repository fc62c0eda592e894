import type { Meta, StoryObj } from '@storybook/react-vite';
import { Download } from 'lucide';
import {
  background,
  Button,
  cornerRadius,
  font,
  foregroundStyle,
  Image,
  Label,
  padding,
  renderImage,
  Text,
  VStack,
} from 'quoin';
import { useState } from 'react';

/** Saves a view or a Host as a PNG. */
export default { title: 'Functions/renderImage' } satisfies Meta;

const ticket = (
  <Text
    modifiers={[
      font('headline'),
      foregroundStyle('white'),
      padding(12),
      background('blue'),
      cornerRadius(8),
    ]}
  >
    Admit one
  </Text>
);

function Saver() {
  const [copy, setCopy] = useState<ImageBitmap>();
  const save = async () =>
    setCopy(await createImageBitmap(await renderImage(ticket, { scale: 3 })));
  return (
    <VStack spacing={16}>
      {ticket}
      <Button onPress={() => void save()}>
        <Label icon={Download}>Make a picture</Label>
      </Button>
      {copy && <Image source={copy} scale={3} alt="The saved ticket" />}
    </VStack>
  );
}

export const Basic: StoryObj = { render: () => <Saver /> };
