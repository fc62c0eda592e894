import type { Meta, StoryObj } from '@storybook/react-vite';
import { Picker, pickerStyle, type PickerStyle } from 'quoin';
import { useState } from 'react';

export default { title: 'Controls/Picker', component: Picker } satisfies Meta<typeof Picker>;

const MONTHS = Array.from({ length: 12 }, (_, month) => ({
  value: month,
  label: new Date(2000, month).toLocaleString('en', { month: 'long' }),
}));

function Month({ style, count = 12 }: { style: PickerStyle; count?: number }) {
  const [month, setMonth] = useState(Math.floor(count / 2));
  return (
    <Picker
      label="Month"
      options={MONTHS.slice(0, count)}
      value={month}
      onChange={setMonth}
      modifiers={[pickerStyle(style)]}
    />
  );
}

export const Menu: StoryObj = { render: () => <Month style="menu" /> };
export const Segmented: StoryObj = { render: () => <Month style="segmented" count={3} /> };
export const Wheel: StoryObj = { render: () => <Month style="wheel" /> };
