import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { alert, Button } from 'quoin';

export default {
  title: 'Presentation/alert',
  parameters: { host: { width: 360, height: 300 } },
} satisfies Meta;

export const Destructive: StoryObj = {
  render: function Destructive() {
    const [isPresented, setIsPresented] = useState(true);
    const question = alert('Delete this note?', {
      isPresented,
      onDismiss: () => setIsPresented(false),
      message: 'It will be removed from all your devices.',
      actions: (
        <>
          <Button role="destructive">Delete</Button>
          <Button role="cancel">Cancel</Button>
        </>
      ),
    });
    return (
      <Button onPress={() => setIsPresented(true)} modifiers={[question]}>
        Delete note
      </Button>
    );
  },
};
