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

test('a view becomes a PDF', async () => {
  const { renderImage, Text } = require('quoin');
  const pdf = await renderImage(<Text>Hello</Text>, { format: 'pdf' });
  expect(await pdf.text()).toMatch(/^%PDF-1.7.*stream\nx\uFFFD.*%%EOF/s);
});
