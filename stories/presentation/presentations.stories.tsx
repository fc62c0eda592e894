import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  Group,
  Menu,
  Picker,
  Text,
  Toggle,
  VStack,
  buttonStyle,
  confirmationDialog,
  contextMenu,
  fullScreenCover,
  material,
  menuStyle,
  padding,
  popover,
  presentationBackground,
  presentationCompactAdaptation,
  presentationCornerRadius,
  presentationDragIndicator,
  sheet,
  useDismiss,
} from 'quoin';
import { useState } from 'react';
export default {
  title: 'Presentation/More ways to present',
  parameters: { host: { width: 360, height: 420 } },
} satisfies Meta;

const Done = () => (
  <Button onPress={useDismiss()} modifiers={[padding(24)]}>
    Done
  </Button>
);

function Presenters() {
  const [shown, setShown] = useState<string>();
  const [sort, setSort] = useState('Date');
  const [showsHidden, setShowsHidden] = useState(true);
  const when = (name: string) => ({
    isPresented: shown === name,
    onDismiss: () => setShown(undefined),
  });
  const tip = (
    <Text modifiers={[padding(), presentationCompactAdaptation('popover')]}>
      Beside its button, even on a phone.
    </Text>
  );
  const frosted = (
    <Group
      modifiers={[
        presentationBackground(material('thin')),
        presentationCornerRadius(12),
        presentationDragIndicator('hidden'),
      ]}
    >
      <Done />
    </Group>
  );
  const presenters = {
    confirmationDialog: confirmationDialog('Discard this draft?', {
      ...when('confirmationDialog'),
      actions: <Button role="destructive">Discard</Button>,
    }),
    popover: popover(tip, when('popover')),
    fullScreenCover: fullScreenCover(<Done />, when('fullScreenCover')),
    presentationBackground: sheet(frosted, {
      ...when('presentationBackground'),
      detents: ['medium'],
    }),
  };
  const choices = (
    <>
      <Toggle label="Show Hidden" value={showsHidden} onChange={setShowsHidden} />
      <Picker label="Sort by" value={sort} onChange={setSort} options={['Date', 'Name']} />
    </>
  );
  return (
    <VStack spacing={14} modifiers={[buttonStyle('bordered')]}>
      {Object.entries(presenters).map(([name, presenter]) => (
        <Button key={name} onPress={() => setShown(name)} modifiers={[presenter]}>
          {name}
        </Button>
      ))}
      <Menu label="Toggles and Pickers in a Menu" modifiers={[menuStyle('borderlessButton')]}>
        {choices}
      </Menu>
      <Text modifiers={[padding(), contextMenu(choices)]}>
        Hold or right-click for a contextMenu
      </Text>
    </VStack>
  );
}

export const Each: StoryObj = { render: () => <Presenters /> };
