import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import {
  background,
  bold,
  Button,
  font,
  foregroundStyle,
  frame,
  Host,
  linearGradient,
  onGeometryChange,
  ready,
  registerFont,
  Text,
  underline,
  VStack,
} from 'quoin';

const own = font({ family: 'Own', size: 24 });
const plainly = { draw: (layout, context) => layout.forEach((line) => context.draw(line)) };

/** Each needs something that a page of plain text does not download. */
const VIEWS = {
  'line breaks': <Text>one/two/three/four/five/six/seven</Text>,
  'right to left': <Text>{'\u200fone two three four (five)'}</Text>,
  'a colour space': <Text modifiers={[foregroundStyle('oklch(0.6 0.2 30)')]}>Red</Text>,
  'a gradient': (
    <Text modifiers={[background(linearGradient({ colors: ['red', 'blue'] }))]}>Sky</Text>
  ),
  'a light weight': <Text modifiers={[font({ weight: 'light' })]}>Thin words that wrap</Text>,
  'a renderer': <Text renderer={plainly}>Drawn</Text>,
  'an own font': <Text modifiers={[own]}>Words that wrap twice over</Text>,
  'an own font, underlined': <Text modifiers={[own, underline()]}>Link</Text>,
  'an own font that lacks a sign': <Text modifiers={[own]}>Up ↑ left ←</Text>,
};

const { view, isReady, isLate } = Object.fromEntries(new URLSearchParams(location.search));
if (view.includes('own font'))
  registerFont({ family: 'Own', source: '/own.woff2', weight: 400, italic: false });
if (isReady) await ready();

window.heights = [];

function Page() {
  const [isShown, setIsShown] = useState(!isLate);
  return (
    <VStack modifiers={[frame({ width: 120 })]}>
      {isShown ? (
        <VStack
          modifiers={[
            onGeometryChange(
              ({ size }) => Math.round(size.height),
              (height) => window.heights.push(height),
            ),
          ]}
        >
          {VIEWS[view]}
        </VStack>
      ) : (
        <Button onPress={() => setIsShown(true)} modifiers={[bold()]}>
          Show
        </Button>
      )}
    </VStack>
  );
}

createRoot(document.getElementById('root')).render(
  <Host fallback={<p>Loading</p>}>
    <Page />
  </Host>,
);
