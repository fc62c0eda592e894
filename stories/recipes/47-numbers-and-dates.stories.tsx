import type { Meta, StoryObj } from '@storybook/react-vite';
import { environment, font, ForEach, foregroundStyle, Text, useEnvironment, VStack } from 'quoin';

export default { title: 'Recipes/47 Numbers and dates' } satisfies Meta;

function Payment({ amount, daysAgo }: { amount: number; daysAgo: number }) {
  const locale = useEnvironment('locale');
  return (
    <VStack alignment="leading" spacing={0}>
      <Text modifiers={[font('title2')]}>
        {new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format(amount)}
      </Text>
      <Text modifiers={[foregroundStyle('secondary')]}>
        {new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-daysAgo, 'day')}
      </Text>
    </VStack>
  );
}

/** `Intl` does the formatting, in the locale that holds where the view is. */
export const InThreeLanguages: StoryObj = {
  render: () => (
    <VStack alignment="leading" spacing={16}>
      <ForEach data={['en', 'de', 'tr']}>
        {(locale) => (
          <VStack modifiers={[environment('locale', locale)]}>
            <Payment amount={1234.5} daysAgo={2} />
          </VStack>
        )}
      </ForEach>
    </VStack>
  ),
};
