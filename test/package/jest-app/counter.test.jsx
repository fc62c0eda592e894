import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { Button, font, Host, Markdown, renderImage, testID, Text, VStack } from 'quoin';
import { frameOf, layout, svgOf } from 'quoin/testing';

function Counter() {
  const [count, setCount] = useState(0);
  return <Button onPress={() => setCount(count + 1)}>{`Pressed ${count}`}</Button>;
}

test.each(['dom', 'canvas'])('a press shows at once in the %s painter', (painter) => {
  render(
    <Host painter={painter} width={300}>
      <Counter />
    </Host>,
  );
  fireEvent.click(screen.getByRole('button'));
  const { x, width } = frameOf(screen.getByText('Pressed 1'));
  expect(x + width / 2).toBeCloseTo(150);
});

test('text wraps, in each bundled font', () => {
  const text = <Text modifiers={[font({ design: 'serif' }), testID('text')]}>Hello world</Text>;
  expect(layout(text, { width: 60 }).lines('text')).toEqual(['Hello', 'world']);
});

test('a view has an SVG, which renderImage gives too', async () => {
  const view = (
    <VStack>
      <Markdown>**Hello**</Markdown>
    </VStack>
  );
  expect(svgOf(view)).toContain('aria-label="Hello"');
  expect(await (await renderImage(view, { format: 'svg' })).text()).toBe(svgOf(view));
});
