import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gauge, gaugeStyle, HStack, padding, tint, VStack, type GaugeStyle } from 'quoin';

export default { title: 'Controls/Gauge', parameters: { host: { width: 320 } } } satisfies Meta;

const water = (style: GaugeStyle, hasEnds = true) => (
  <Gauge
    label="Water"
    value={21}
    range={[0, 30]}
    currentValueLabel="21°"
    {...(hasEnds && { minimumValueLabel: '0', maximumValueLabel: '30' })}
    modifiers={[gaugeStyle(style)]}
  />
);

/** A capacity style fills up to the value. The others mark it. */
export const Styles: StoryObj = {
  render: () => (
    <VStack spacing={24} modifiers={[padding(), tint('teal')]}>
      {water('linearCapacity')}
      {water('accessoryLinearCapacity', false)}
      {water('accessoryLinear')}
      <HStack spacing={24}>
        {water('accessoryCircular')}
        {water('accessoryCircular', false)}
        {water('accessoryCircularCapacity')}
      </HStack>
    </VStack>
  ),
};
