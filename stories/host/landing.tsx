import {
  accessibilityHeading,
  background,
  bold,
  Button,
  buttonStyle,
  Circle,
  Divider,
  fill,
  font,
  foregroundStyle,
  frame,
  HStack,
  Image,
  LazyVGrid,
  linearGradient,
  Link,
  multilineTextAlignment,
  padding,
  RoundedRectangle,
  Spacer,
  Text,
  TextField,
  textFieldStyle,
  VStack,
} from 'quoin';
import { useState } from 'react';

export const WAVES = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="48"><path d="M4 16q11-14 22 0t22 0 22 0 22 0M4 34q11-14 22 0t22 0 22 0 22 0" fill="none" stroke="#08f" stroke-width="5" stroke-linecap="round"/></svg>',
)}`;

export const FEATURES = [
  ['Tides', 'blue', 'High and low water for 3,000 harbours, a year ahead, with no signal needed.'],
  [
    'Temperature',
    'orange',
    'Readings from the nearest buoy, so that you know which wetsuit to pack.',
  ],
  ['A log', 'green', 'Each swim with its distance, its time and a note on how the water felt.'],
  [
    'Goals',
    'pink',
    'A weekly distance that you set yourself, and a ring that shows how far you are.',
  ],
  ['Friends', 'indigo', 'Tell someone when you go in, and they hear when you are out again.'],
  ['Privacy', 'teal', 'Your places stay on your phone. There is no account, and nothing to sell.'],
] as const;

function Hero({ title }: { title: string }) {
  return (
    <VStack spacing={16} modifiers={[multilineTextAlignment('center'), padding({ vertical: 40 })]}>
      <Image source={WAVES} alt="Two waves" />
      <Text modifiers={[font({ size: 40, weight: 'bold' }), accessibilityHeading(1)]}>{title}</Text>
      <Text modifiers={[font('title3'), foregroundStyle('secondary'), frame({ maxWidth: 560 })]}>
        Tideline tells open-water swimmers when to go, and remembers where they went. See{' '}
        <Link destination="#features">what it does</Link>.
      </Text>
      <Link destination="#download" modifiers={[buttonStyle('borderedProminent')]}>
        Get the app
      </Link>
    </VStack>
  );
}

function Feature({ name, color, text }: Record<'name' | 'color' | 'text', string>) {
  const card = background('quaternary', { in: <RoundedRectangle cornerRadius={16} /> });
  return (
    <VStack
      alignment="leading"
      modifiers={[padding(), frame({ maxWidth: Infinity, alignment: 'topLeading' }), card]}
    >
      <HStack>
        <Circle modifiers={[fill(color), frame({ width: 12, height: 12 })]} />
        <Text modifiers={[font('headline'), accessibilityHeading(2)]}>{name}</Text>
      </HStack>
      <Text modifiers={[foregroundStyle('secondary')]}>{text}</Text>
    </VStack>
  );
}

function SignUp() {
  const [address, setAddress] = useState('');
  const [isSent, setIsSent] = useState(false);
  const sea = linearGradient({
    colors: ['#0088ff40', '#00c8b340'],
    startPoint: 'leading',
    endPoint: 'trailing',
  });
  return (
    <VStack
      modifiers={[padding(24), background(sea, { in: <RoundedRectangle cornerRadius={16} /> })]}
    >
      <Text modifiers={[bold()]}>
        {isSent ? `The next letter goes to ${address}` : 'A letter each new moon'}
      </Text>
      <HStack modifiers={[frame({ maxWidth: Infinity })]}>
        <TextField
          label="Email"
          value={address}
          onChange={setAddress}
          modifiers={[textFieldStyle('roundedBorder')]}
        />
        <Button onPress={() => setIsSent(true)}>Sign up</Button>
      </HStack>
    </VStack>
  );
}

/** A page such as a server would send: headings, links, an image, a grid and a field. */
export function Landing({ title = 'Swim with the tide' }: { title?: string }) {
  return (
    <VStack spacing={24} modifiers={[padding(20), frame({ maxWidth: 1100 })]}>
      <HStack spacing={16}>
        <Text modifiers={[font('headline')]}>Tideline</Text>
        <Spacer />
        <Link destination="#prices">Prices</Link>
        <Link destination="#help">Help</Link>
      </HStack>
      <Hero title={title} />
      <SignUp />
      <LazyVGrid
        columns={[{ size: 'adaptive', minimum: 280, spacing: 16, alignment: 'top' }]}
        spacing={16}
      >
        {FEATURES.map(([name, color, text]) => (
          <Feature key={name} {...{ name, color, text }} />
        ))}
      </LazyVGrid>
      <Divider />
      <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>
        Made by the sea © 2027
      </Text>
    </VStack>
  );
}
