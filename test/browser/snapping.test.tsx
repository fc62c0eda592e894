import { expect, test } from 'vitest';
import { background, fill, frame, Host, linearGradient, ready, Rectangle, VStack } from 'quoin';
import { mount, screenshot } from './support/page.ts';

await ready();

const Stripes = ({ painter, style }) => (
  <Host painter={painter} width={20} height={42}>
    <VStack spacing={0} modifiers={[background('white')]}>
      {[10.4, 10.4, 10.6, 10.6].map((height, index) => (
        <Rectangle key={index} modifiers={[fill(style), frame({ height })]} />
      ))}
    </VStack>
  </Host>
);

async function pictureOf(element) {
  const { container, unmount } = mount(element);
  const png = await screenshot(container.firstChild);
  unmount();
  return png;
}

test.each(['dom', 'canvas'])(
  'gradients that abut leave no seam in the %s painter',
  async (painter) => {
    const gradient = linearGradient({ colors: ['black', 'black'] });
    const plain = await pictureOf(<Stripes painter={painter} style="black" />);
    expect(await pictureOf(<Stripes painter={painter} style={gradient} />)).toBe(plain);
  },
);
