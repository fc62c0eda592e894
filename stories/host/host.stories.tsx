import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Circle,
  foregroundStyle,
  frame,
  Host,
  HStack,
  padding,
  RoundedRectangle,
  ScrollView,
  Spacer,
  Text,
} from 'quoin';
import { Landing } from './landing.js';

export default { title: 'Views/Host', component: Host, parameters: { host: false } } satisfies Meta<
  typeof Host
>;

type Story = StoryObj<typeof Host>;

/** A Host is a block among other elements. It takes its colour scheme and direction from the page. */
export const InAPage: Story = {
  render: (_, { globals }) => (
    <article style={{ width: 360 }}>
      <p>This paragraph is HTML.</p>
      <Host painter={globals.painter} dynamicTypeSize={globals.dynamicTypeSize}>
        <HStack
          modifiers={[
            padding(),
            background('quaternary', { in: <RoundedRectangle cornerRadius={12} /> }),
          ]}
        >
          <Text>This row is Quoin.</Text>
          <Spacer />
          <Circle modifiers={[foregroundStyle('green'), frame({ width: 12, height: 12 })]} />
        </HStack>
      </Host>
    </article>
  ),
};

/** Point at a view to see what each of its layers was proposed and what it answered. */
export const Inspect: Story = {
  args: { inspect: true },
  render: ({ inspect }, { globals }) => (
    <Host inspect={inspect} painter={globals.painter} width={360}>
      <HStack alignment="firstTextBaseline">
        <Text>Delivery</Text>
        <Spacer />
        <Text modifiers={[padding(8), background('quaternary'), frame({ width: 140 })]}>
          Tomorrow
        </Text>
      </HStack>
    </Host>
  ),
};

/** On a server, `prerender` sends this page's first frame as HTML, for each of the widths. Here it only renders. */
export const Prerendered: Story = {
  render: (_, { globals }) => (
    <div style={{ width: 390 }}>
      <Host
        height={640}
        prerender={{ widths: [390, 1024] }}
        painter={globals.painter}
        dynamicTypeSize={globals.dynamicTypeSize}
      >
        <ScrollView>
          <Landing />
        </ScrollView>
      </Host>
    </div>
  ),
};
