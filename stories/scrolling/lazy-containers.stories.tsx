import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Circle,
  Divider,
  font,
  ForEach,
  foregroundStyle,
  frame,
  LazyHGrid,
  LazyVStack,
  padding,
  ScrollView,
  Section,
  Text,
  VStack,
} from 'quoin';
import { oneOf, range } from '../support/controls.js';

export default {
  title: 'Views/Lazy containers',
  component: LazyVStack,
  parameters: { host: { height: 320 } },
} satisfies Meta<typeof LazyVStack>;

type Story = StoryObj<typeof LazyVStack>;

const count = (length: number) => Array.from({ length }, (_, index) => index + 1);
const MILLION = count(1_000_000);

/** Only the rows near the screen exist, and each may be of any height. */
export const MillionRows: Story = {
  args: { alignment: 'leading', spacing: 10 },
  argTypes: { alignment: oneOf('leading', 'center', 'trailing'), spacing: range(0, 32) },
  render: (args) => (
    <ScrollView>
      <LazyVStack {...args}>
        <ForEach data={MILLION}>
          {(number) => (
            <VStack alignment="leading">
              <Text modifiers={[font('headline')]}>Row {number.toLocaleString('en')}</Text>
              <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>
                {'Some rows have more to say than others. '.repeat(1 + (number % 3))}
              </Text>
              <Divider />
            </VStack>
          )}
        </ForEach>
      </LazyVStack>
    </ScrollView>
  ),
};

/** A Section's header stays until the next one pushes it away. */
export const PinnedHeaders: Story = {
  render: () => (
    <ScrollView>
      <LazyVStack alignment="leading" spacing={0} pinnedViews={['sectionHeaders']}>
        <ForEach data={count(52)}>
          {(week) => (
            <Section
              header={
                <Text
                  modifiers={[
                    font('headline'),
                    padding(10),
                    frame({ maxWidth: Infinity, alignment: 'leading' }),
                    background('secondaryGroupedBackground'),
                  ]}
                >
                  Week {week}
                </Text>
              }
            >
              <ForEach
                data={['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']}
                modifiers={[padding({ all: 10, leading: 24 })]}
              >
                {(day) => <Text>{day}</Text>}
              </ForEach>
            </Section>
          )}
        </ForEach>
      </LazyVStack>
    </ScrollView>
  ),
};

export const HorizontalGrid: Story = {
  render: () => (
    <ScrollView axes="horizontal">
      <LazyHGrid rows={[{ size: 'adaptive', minimum: 44 }]}>
        <ForEach data={count(5000)}>
          {(number) => (
            <Circle
              modifiers={[foregroundStyle(`oklch(0.75 0.13 ${number * 5})`), frame({ width: 44 })]}
            />
          )}
        </ForEach>
      </LazyHGrid>
    </ScrollView>
  ),
};
