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
  type RenderImageOptions,
} from 'quoin';
import { useState } from 'react';

/** Saves a view or a Host as a PNG, an SVG or a PDF. */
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

const SCALE = 3;

function Saver({ format }: Pick<RenderImageOptions, 'format'>) {
  const [copy, setCopy] = useState<ArrayBuffer>();
  async function save() {
    const picture = await renderImage(ticket, { format, scale: SCALE });
    setCopy(await picture.arrayBuffer());
  }
  return (
    <VStack spacing={16}>
      {ticket}
      <Button onPress={() => void save()}>
        <Label icon={Download}>Make a picture</Label>
      </Button>
      {copy && <Image source={copy} scale={SCALE} alt="The saved ticket" />}
    </VStack>
  );
}

export const Basic: StoryObj = { render: () => <Saver /> };

/** Its letters are outlines, so the file needs no font. */
export const AsSvg: StoryObj = { render: () => <Saver format="svg" /> };
