import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  ForEach,
  List,
  NavigationSplitView,
  NavigationStack,
  Spacer,
  Text,
  font,
  italic,
  listSelection,
  navigationBarBackButtonHidden,
  navigationDestination,
  navigationTitle,
  toolbar,
  toolbarBackground,
  toolbarVisibility,
  useDismiss,
  withOpacity,
} from 'quoin';
import { useState } from 'react';
export default {
  title: 'Presentation/NavigationSplitView and bars',
  component: NavigationSplitView,
} satisfies Meta;

function Planets() {
  const [planet, setPlanet] = useState('Venus');
  return (
    <NavigationSplitView
      columnWidths={{ sidebar: 240 }}
      sidebar={
        <List
          modifiers={[
            listSelection({ value: planet, onChange: setPlanet }),
            navigationTitle('Planets'),
          ]}
        >
          <ForEach data={['Mercury', 'Venus', 'Earth']}>{(name) => <Text>{name}</Text>}</ForEach>
        </List>
      }
      detail={
        <Text modifiers={[navigationTitle(planet, { displayMode: 'inline' })]}>
          All about {planet}
        </Text>
      }
    />
  );
}

export const TwoColumns: StoryObj = {
  render: () => <Planets />,
  parameters: { host: { width: 680, height: 320 } },
};

const Receipt = () => (
  <Button
    onPress={useDismiss()}
    modifiers={[navigationBarBackButtonHidden(), toolbarVisibility('hidden')]}
  >
    Back to the Basket
  </Button>
);

function Basket() {
  const [isPaid, setIsPaid] = useState(false);
  return (
    <NavigationStack>
      <Text
        modifiers={[
          navigationTitle('Basket', { displayMode: 'inline' }),
          toolbar({
            principal: <Text modifiers={[font('headline'), italic()]}>Corner Bakery</Text>,
            bottomBar: (
              <>
                <Text>2 items</Text>
                <Spacer />
                <Button onPress={() => setIsPaid(true)}>Pay</Button>
              </>
            ),
          }),
          toolbarBackground(withOpacity('orange', 0.3)),
          navigationDestination(<Receipt />, {
            isPresented: isPaid,
            onDismiss: () => setIsPaid(false),
          }),
        ]}
      >
        A loaf and a bun
      </Text>
    </NavigationStack>
  );
}

export const Bars: StoryObj = {
  render: () => <Basket />,
  parameters: { host: { width: 360, height: 260 } },
};
