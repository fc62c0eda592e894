import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  ContentUnavailableView,
  Label,
  Text,
  VStack,
  buttonStyle,
  font,
  redacted,
} from 'quoin';
import { Inbox, MapPin } from 'lucide';

export default {
  title: 'Structure/Placeholders',
  component: ContentUnavailableView,
} satisfies Meta;

export const Redacted: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={6} modifiers={[redacted()]}>
      <Text modifiers={[font('title2')]}>A title to come</Text>
      <Text>
        Bars stand in for each line of a text, so the layout is the one that the content will have.
      </Text>
      <Label icon={MapPin} modifiers={[redacted(false)]}>
        This is known already
      </Label>
    </VStack>
  ),
};

export const Unavailable: StoryObj = {
  render: () => (
    <ContentUnavailableView
      title="No Mail"
      icon={Inbox}
      description="New messages appear here."
      actions={<Button modifiers={[buttonStyle('bordered')]}>Check Now</Button>}
    />
  ),
};
