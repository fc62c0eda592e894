import {
  Circle,
  Color,
  ContainerRelativeShape,
  HStack,
  Host,
  RoundedRectangle,
  VStack,
  background,
  backgroundStyle,
  brightness,
  clipShape,
  colorGradient,
  containerShape,
  contrast,
  fill,
  glassEffect,
  grayscale,
  hueRotation,
  material,
  padding,
  ready,
  renderImage,
  saturation,
  shadow,
  presentationBackground,
  sheet,
  stroke,
} from 'quoin';
import { describe, expect, test } from 'vitest';
import { mount, pixelsOf } from './support/page.ts';
import { PAINTERS } from '../support/views.tsx';

import { skipIn } from './support/engine.ts';

await ready();

const Halves = () => (
  <HStack spacing={0}>
    <Color color="#000" />
    <Color color="#fff" />
  </HStack>
);

async function inPicture(view) {
  const image = await createImageBitmap(
    await renderImage(view, { width: 100, height: 100, scale: 1 }),
  );
  const context = new OffscreenCanvas(100, 100).getContext('2d');
  context.drawImage(image, 0, 0);
  return { at: (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)] };
}

const inPage = (painter) => (view) =>
  pixelsOf(
    mount(
      <Host painter={painter} width={100} height={100}>
        {view}
      </Host>,
    ).container.firstChild,
  );

const distance = (a, b) => Math.max(...a.map((value, index) => Math.abs(value - b[index])));

describe.each([...PAINTERS.map((painter) => [painter, inPage(painter)]), ['a picture', inPicture]])(
  '%s',
  (place, show) => {
    test.each([
      ['a background', [background(material('ultraThin'), { in: <Circle /> })]],
      [
        'a clipped background with a shadow',
        [
          background(material('ultraThin')),
          clipShape(<Circle />),
          shadow({ radius: 1, color: '#0001' }),
        ],
      ],
      ['glass', [glassEffect()]],
    ])('%s blurs what is behind it, and nothing else', async (_, modifiers) => {
      if (place !== 'a picture') skipIn('firefox', 'its screenshots leave backdrop filters out');
      const { at } = await show(
        <Color color="clear" modifiers={[modifiers, background(<Halves />)]} />,
      );
      const step = (y) => at(51, y)[1] - at(48, y)[1];
      expect(step(50)).toBeLessThan(30);
      expect(at(75, 50)[1] - at(25, 50)[1]).toBeGreaterThan(60);
      expect(at(2, 2)).toEqual([0, 0, 0]);
    });

    test('colour effects give SwiftUI’s colours', async () => {
      const cases = [
        [brightness(0.2), [251, 151, 91]],
        [brightness(-0.2), [149, 49, 0]],
        [contrast(0.5), [164, 114, 84]],
        [contrast(-0.5), [91, 141, 171]],
        [grayscale(1), [117, 117, 117]],
        [saturation(0.5), [158, 108, 78]],
        [hueRotation(180), [34, 134, 194]],
      ];
      const { at } = await show(
        <VStack spacing={0}>
          {cases.map(([effect], index) => (
            <Color key={index} color="rgb(200 100 40)" modifiers={[effect]} />
          ))}
        </VStack>,
      );
      cases.forEach(([, color], index) =>
        expect(distance(at(50, index * 14 + 7), color), `case ${index}`).toBeLessThan(4),
      );
    });

    test('a ContainerRelativeShape is concentric with its container', async () => {
      const { at } = await show(
        <ContainerRelativeShape
          modifiers={[
            fill('#000'),
            padding(10),
            containerShape(<RoundedRectangle cornerRadius={40} style="circular" />),
            background('#fff'),
          ]}
        />,
      );
      expect([at(16, 16), at(21, 21)]).toEqual([
        [255, 255, 255],
        [0, 0, 0],
      ]);
    });

    test('backgroundStyle stands in for the background, and a colour’s gradient ends in it', async () => {
      const { at } = await show(
        <Color
          color="clear"
          modifiers={[background('background'), backgroundStyle(colorGradient('#00f'))]}
        />,
      );
      expect(distance(at(50, 99), [0, 0, 255])).toBeLessThan(4);
      expect(at(50, 0)[0]).toBeGreaterThan(50);
    });
  },
);

test.each(PAINTERS)('a sheet of material blurs the page behind it (%s)', async (painter) => {
  skipIn('firefox', 'its screenshots leave backdrop filters out');
  const content = (
    <Color color="clear" modifiers={[presentationBackground(material('ultraThin'))]} />
  );
  const { container } = mount(
    <Host painter={painter} width={300} height={400} colorScheme="light">
      <HStack spacing={0} modifiers={[sheet(content, { isPresented: true, onDismiss() {} })]}>
        <Color color="black" />
        <Color color="white" />
      </HStack>
    </Host>,
  );
  const { at } = await pixelsOf(container.firstChild);
  const contrast = (reach) => at(150 + reach, 250)[0] - at(149 - reach, 250)[0];
  expect(contrast(1)).toBeLessThan(contrast(90) / 3);
});

test.each(PAINTERS)('a line of material reaches out of its frame (%s)', async (painter) => {
  const { container } = mount(
    <Host painter={painter} width={120} height={120} colorScheme="light">
      <Circle
        modifiers={[stroke(material('thick'), { lineWidth: 20 }), padding(20), background('black')]}
      />
    </Host>,
  );
  const { at } = await pixelsOf(container.firstChild);
  expect(at(14, 60)[0]).toBeGreaterThan(100);
  expect([at(6, 60)[0], at(60, 60)[0]]).toEqual([0, 0]);
});
