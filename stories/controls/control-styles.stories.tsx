import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  Group,
  HStack,
  Label,
  LabeledContent,
  ProgressView,
  Toggle,
  VStack,
  buttonBorderShape,
  buttonStyle,
  controlSize,
  font,
  foregroundStyle,
  help,
  labelStyle,
  labeledContentStyle,
  progressViewStyle,
  toggleStyle,
} from 'quoin';
import { useState } from 'react';
import { Bold, Plus, Star } from 'lucide';
import type { LabeledContentStyleProps } from 'quoin';

export default { title: 'Controls/Styles and sizes' } satisfies Meta;

const LabelAbove = ({ label, content }: LabeledContentStyleProps) => (
  <VStack alignment="leading" spacing={2}>
    <Group modifiers={[font('caption'), foregroundStyle('secondary')]}>{label}</Group>
    {content}
  </VStack>
);

function Gallery() {
  const [isOn, setIsOn] = useState(true);
  return (
    <VStack alignment="leading" spacing={18}>
      <HStack modifiers={[buttonStyle('borderedProminent')]}>
        {(['mini', 'small', 'regular', 'large'] as const).map((size) => (
          <Button key={size} modifiers={[controlSize(size)]}>
            {size}
          </Button>
        ))}
      </HStack>
      <HStack modifiers={[buttonStyle('bordered')]}>
        <Button modifiers={[buttonBorderShape('roundedRectangle')]}>Rounded</Button>
        <Button
          modifiers={[buttonBorderShape('circle'), labelStyle('iconOnly'), help('Add a page')]}
        >
          <Label icon={Plus}>Add</Label>
        </Button>
        <Label icon={Star} modifiers={[labelStyle('titleOnly')]}>
          Title only
        </Label>
      </HStack>
      <HStack spacing={16}>
        <Toggle
          label={<Label icon={Bold}>Bold</Label>}
          value={isOn}
          onChange={setIsOn}
          modifiers={[toggleStyle('button')]}
        />
        <Group modifiers={[toggleStyle('checkbox')]}>
          <Toggle label="On" value={isOn} onChange={setIsOn} />
          <Toggle label="Off" value={!isOn} onChange={(isOff) => setIsOn(!isOff)} />
        </Group>
      </HStack>
      <HStack spacing={24}>
        <ProgressView
          label="Upload"
          value={0.7}
          modifiers={[progressViewStyle('circular'), controlSize('large')]}
        />
        <LabeledContent label="Distance" modifiers={[labeledContentStyle(LabelAbove)]}>
          12 km
        </LabeledContent>
      </HStack>
    </VStack>
  );
}

export const All: StoryObj = { render: () => <Gallery /> };
