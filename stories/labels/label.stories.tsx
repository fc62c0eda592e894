import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bookmark, MapPin } from 'lucide';
import { Circle, foregroundStyle, frame, Label, padding, VStack } from 'quoin';

/** An icon and a title. */
export default { title: 'Views/Label' } satisfies Meta;

export const Basic: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={12} modifiers={[frame({ width: 220 })]}>
      <Label icon={Bookmark}>Reading list</Label>
      <Label icon={MapPin}>The old harbour, by the second lighthouse</Label>
      <Label
        icon={
          <Circle
            modifiers={[foregroundStyle('green'), frame({ width: 12, height: 12 }), padding(4)]}
          />
        }
      >
        Open now
      </Label>
    </VStack>
  ),
};
