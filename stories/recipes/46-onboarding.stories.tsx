import type { Meta, StoryObj } from '@storybook/react-vite';
import { NotebookPen, RefreshCw } from 'lucide';
import { useState } from 'react';
import {
  Button,
  buttonStyle,
  DOMView,
  font,
  foregroundStyle,
  frame,
  Icon,
  sheet,
  Tab,
  TabView,
  tabViewStyle,
  Text,
} from 'quoin';

export default {
  title: 'Recipes/46 Onboarding',
  parameters: { holdsHtml: true, host: { height: 480 } },
} satisfies Meta;

/** Ordinary DOM content, which the browser animates. */
function spin(element: HTMLElement | null) {
  const motion = element?.animate(
    { rotate: ['0turn', '1turn'] },
    { duration: 4000, iterations: Infinity },
  );
  return () => motion?.cancel();
}

const TILE = {
  width: 72,
  height: 72,
  borderRadius: 18,
  background: 'conic-gradient(#ff8d28, #ff2d55, #6155f5, #ff8d28)',
};
const PICTURE = [font({ size: 64 }), foregroundStyle('accent'), frame({ height: 110 })];
const TITLE = [font('title2')];

const Tour = ({ onDone }: { onDone: () => void }) => (
  <TabView modifiers={[tabViewStyle('page')]}>
    <Tab value="write">
      <Icon icon={NotebookPen} modifiers={PICTURE} />
      <Text modifiers={TITLE}>Write it down</Text>
    </Tab>
    <Tab value="sync">
      <Icon icon={RefreshCw} modifiers={PICTURE} />
      <Text modifiers={TITLE}>Find it everywhere</Text>
    </Tab>
    <Tab value="ready">
      <DOMView sizing="content" modifiers={[frame({ height: 110 })]}>
        <div ref={spin} role="img" aria-label="A turning tile" style={TILE} />
      </DOMView>
      <Text modifiers={TITLE}>You are all set</Text>
      <Button onPress={onDone} modifiers={[buttonStyle('borderedProminent')]}>
        Start
      </Button>
    </Tab>
  </TabView>
);

function Welcome() {
  const [isPresented, setIsPresented] = useState(false);
  const close = () => setIsPresented(false);
  const tour = sheet(<Tour onDone={close} />, { isPresented, onDismiss: close, label: 'Tour' });
  return (
    <Button onPress={() => setIsPresented(true)} modifiers={[tour]}>
      Take the tour
    </Button>
  );
}

/** Pages in a sheet. The animation on the last one plays on while another page is shown. */
export const Pages: StoryObj = { render: () => <Welcome /> };
