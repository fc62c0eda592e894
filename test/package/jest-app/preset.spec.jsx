// With the preset, a test need not import `quoin/testing`.
import { render, screen } from '@testing-library/react';
import { Host, Text } from 'quoin';

test('the first render is final', () => {
  render(
    <Host width={300}>
      <Text>Hello</Text>
    </Host>,
  );
  expect(screen.getByText('Hello')).toBeTruthy();
});
