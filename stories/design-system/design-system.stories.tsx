import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  accessibilityAddTraits,
  Button,
  DisclosureGroup,
  Form,
  Group,
  GroupBox,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  padding,
  Picker,
  pickerStyle,
  Slider,
  Text,
  TextField,
  tint,
  Toggle,
} from 'quoin';
import { card } from './card.js';
import { focusOutline } from './focus-outline.js';
import { StarRating } from './star-rating.js';
import { COLORS, theme } from './theme.js';

/** A theme, a card, chips, an outlined field and a star rating, from Quoin's exports alone. */
export default { title: 'Look/Design system' } satisfies Meta;

function Review() {
  const [glaze, setGlaze] = useState('Celadon');
  const [name, setName] = useState('');
  const [rating, setRating] = useState(3);
  const [wasSent, setWasSent] = useState(false);
  const isMissing = wasSent && name.trim() === '';
  return (
    <GroupBox label="Review your mug">
      <Picker
        label="Glaze"
        name="glaze"
        options={['Celadon', 'Tenmoku', 'Shino']}
        value={glaze}
        onChange={setGlaze}
      />
      <TextField
        label="Your name"
        prompt=""
        name="name"
        value={name}
        onChange={setName}
        validationMessage={isMissing ? 'Say who you are.' : undefined}
      />
      <StarRating label="Rating" name="rating" value={rating} onChange={setRating} />
      <DisclosureGroup label="Care">
        <Text modifiers={[card()]}>Wash it by hand.</Text>
      </DisclosureGroup>
      <Button onPress={() => setWasSent(true)} modifiers={[focusOutline()]}>
        Send
      </Button>
      {wasSent && !isMissing && (
        <Text
          modifiers={[accessibilityAddTraits('updatesFrequently')]}
        >{`${name} gave ${glaze} ${rating} stars.`}</Text>
      )}
    </GroupBox>
  );
}

export const Pottery: StoryObj = {
  render: () => (
    <Group modifiers={[padding(20), theme]}>
      <Review />
    </Group>
  ),
};

/** The same colours reach the built-in views and their bars. */
export const BuiltInViews: StoryObj = {
  parameters: { host: { height: 420 } },
  render: function BuiltInViews() {
    const [isWrapped, setIsWrapped] = useState(true);
    const [size, setSize] = useState('Mug');
    const [warmth, setWarmth] = useState(0.6);
    return (
      <NavigationStack modifiers={[COLORS]}>
        <Form modifiers={[navigationTitle('Order')]}>
          <Toggle
            label="Gift wrap"
            value={isWrapped}
            onChange={setIsWrapped}
            modifiers={[tint('accent')]}
          />
          <Picker
            label="Size"
            options={['Cup', 'Mug', 'Jug']}
            value={size}
            onChange={setSize}
            modifiers={[pickerStyle('segmented')]}
          />
          <Slider label="Warmth" value={warmth} onChange={setWarmth} />
          <NavigationLink destination={<Text>Three days</Text>}>Delivery</NavigationLink>
        </Form>
      </NavigationStack>
    );
  },
};
