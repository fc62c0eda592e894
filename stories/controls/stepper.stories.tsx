import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Stepper, VStack } from 'quoin';

export default { title: 'Controls/Stepper', component: Stepper } satisfies Meta<typeof Stepper>;

export const Steppers: StoryObj = {
  render: function Steppers() {
    const [guests, setGuests] = useState(1);
    const [weight, setWeight] = useState(0.2);
    return (
      <VStack spacing={16}>
        <Stepper label={`Guests: ${guests}`} value={guests} onChange={setGuests} range={[1, 8]} />
        <Stepper
          label={`Flour: ${weight} kg`}
          value={weight}
          onChange={setWeight}
          range={[0, 2]}
          step={0.1}
        />
      </VStack>
    );
  },
};
