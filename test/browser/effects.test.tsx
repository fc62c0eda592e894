import { describe, expect, test, vi } from 'vitest';
import { Heart } from 'lucide';
import {
  blendMode,
  blur,
  Circle,
  clipped,
  clipShape,
  Color,
  compositingGroup,
  foregroundStyle,
  frame,
  Group,
  Host,
  HStack,
  Icon,
  Image,
  mask,
  onTapGesture,
  opacity,
  padding,
  ready,
  renderImage,
  rotation3DEffect,
  rotationEffect,
  scaledToFit,
  shadow,
  testID,
  VStack,
  ZStack,
} from 'quoin';
import * as joined from '../../stories/recipes/38-joined-buttons.stories.tsx';
import { storyOf } from '../support/story.tsx';
import { Box, PAINTERS } from '../support/views.tsx';
import { skipIn } from './support/engine.ts';
import { clickAt, mount, pixelsOf } from './support/page.ts';

await ready();

const [RED, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
];
const near = (color) => color.map((channel) => expect.closeTo(channel, -0.7));
const Square = ({ color, modifiers }) => (
  <Box w={40} h={40} modifiers={[foregroundStyle(color), modifiers]} />
);
const Pair = ({ modifiers }) => (
  <HStack spacing={-20} modifiers={modifiers}>
    <Square color="#f00" />
    <Square color="#00f" />
  </HStack>
);

/** A red picture of 40 by 20, at a URL that has not been loaded yet. */
const freshUrl = () =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" id="${crypto.randomUUID()}" width="40" height="20"><path d="M0 0H40V20H0Z" fill="red"/></svg>`)}`;

async function read(png) {
  const image = await createImageBitmap(png);
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return {
    size: [image.width, image.height],
    at: (x, y) => [...context.getImageData(x, y, 1, 1).data],
  };
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  /** Centres a view on a white Host of 100 by 100. */
  const show = (view) =>
    mount(
      <Host painter={painter} width={100} height={100}>
        <ZStack>
          <Color color="white" />
          {view}
        </ZStack>
      </Host>,
    ).container.firstChild;

  test.each([
    ['opacity acts on each leaf', <Pair modifiers={[opacity(0.5)]} />, [50, 50], [128, 64, 191]],
    [
      '…also through a clip',
      <Pair modifiers={[clipped(), opacity(0.5)]} />,
      [50, 50],
      [128, 64, 191],
    ],
    [
      '…but on a compositing group as a whole',
      <Pair modifiers={[compositingGroup(), opacity(0.5)]} />,
      [50, 50],
      [128, 128, 255],
    ],
    ['blending acts on each leaf', <Pair modifiers={[blendMode('multiply')]} />, [50, 50], BLACK],
    [
      '…but on a compositing group as a whole',
      <Pair modifiers={[compositingGroup(), blendMode('multiply')]} />,
      [50, 50],
      BLUE,
    ],
    [
      'a blended view may be turned',
      <Square color="#f00" modifiers={[blendMode('difference'), rotationEffect(45)]} />,
      [50, 50],
      [0, 255, 255],
    ],
    [
      'each leaf casts a shadow',
      <Pair modifiers={[shadow({ color: 'black', x: -10 })]} />,
      [35, 50],
      BLACK,
    ],
    [
      '…but a compositing group casts one',
      <Pair modifiers={[compositingGroup(), shadow({ color: 'black', x: -10 })]} />,
      [35, 50],
      RED,
    ],
    [
      'a shadow turns with its view',
      <Square color="#f00" modifiers={[shadow({ color: 'black', x: 20 }), rotationEffect(90)]} />,
      [50, 80],
      BLACK,
    ],
    [
      'a clip cuts corners',
      <Square color="#f00" modifiers={[clipShape(<Circle />)]} />,
      [32, 32],
      WHITE,
    ],
    [
      'a mask shows by its opacity',
      <Square color="#f00" modifiers={[mask(<Color color="#0008" />)]} />,
      [50, 50],
      [255, 119, 119],
    ],
    [
      'an aligned mask hides the rest',
      <Pair modifiers={[mask(<Box w={10} h={10} />, { alignment: 'leading' })]} />,
      [50, 50],
      WHITE,
    ],
    [
      'the near edge is taller',
      <Square color="#f00" modifiers={[rotation3DEffect(45)]} />,
      [31, 25],
      RED,
    ],
    [
      'the far edge is shorter',
      <Square color="#f00" modifiers={[rotation3DEffect(45)]} />,
      [58, 32],
      WHITE,
    ],
    [
      'a front is mirrored from behind',
      <Pair modifiers={[rotation3DEffect(180)]} />,
      [25, 50],
      BLUE,
    ],
    [
      'a back is not',
      <Box w={60} h={40} modifiers={[rotation3DEffect(180, { back: <Pair /> })]} />,
      [25, 50],
      RED,
    ],
    [
      '…on either axis',
      <Box w={60} h={40} modifiers={[rotation3DEffect(180, { axis: { x: 1 }, back: <Pair /> })]} />,
      [25, 50],
      RED,
    ],
  ])('%s', async (_, view, point, color) => {
    expect((await pixelsOf(show(view))).at(...point)).toEqual(near(color));
  });

  test.each([
    ['a clip', <Box w={40} h={40} modifiers={[clipShape(<Circle />)]} />, [50, 32], [32, 32]],
    ['perspective', <Box w={40} h={40} modifiers={[rotation3DEffect(45)]} />, [31, 25], [58, 31]],
    [
      'an image',
      <Image source={freshUrl()} resizable modifiers={[frame({ width: 40, height: 40 })]} />,
      [32, 32],
      [20, 20],
    ],
    ['an icon’s frame', <Icon icon={Heart} />, [50, 50], [20, 20]],
  ])('taps follow %s', async (_, view, inside, outside) => {
    const onTap = vi.fn();
    const { x, y } = show(
      <Group modifiers={[onTapGesture(onTap)]}>{view}</Group>,
    ).getBoundingClientRect();
    await clickAt(x + outside[0], y + outside[1]);
    expect(onTap).toHaveBeenCalledTimes(0);
    await clickAt(x + inside[0], y + inside[1]);
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  test('38: joined buttons show no seam', async () => {
    const Story = storyOf(joined, 'Joined', { painter });
    const { at } = await pixelsOf(mount(<Story />).container.querySelector('[data-testid]'));
    expect(at(56, 32)).toEqual(at(10, 32));
    expect(at(56, 32)).toEqual(near([191, 225, 255]));
  });

  test('layout follows when an image loads', async () => {
    const host = show(<Image source={freshUrl()} alt="Flag" placeholder="Wait" />);
    expect(host.textContent).toBe('Wait');
    await expect.poll(() => host.textContent).toBe('');
    expect(host.querySelector('img[alt=Flag]').getBoundingClientRect()).toMatchObject({
      width: 40,
      height: 20,
    });
    expect((await pixelsOf(host)).at(50, 50)).toEqual(RED);
  });

  test('a broken image shows its failure view, or else keeps the placeholder’s place', async () => {
    const host = show(
      <VStack>
        <Image source="data:,broken" failure="Gone" />
        <Image source="data:,broken" alt="Kept" placeholder={<Square color="#f00" />} />
      </VStack>,
    );
    await expect.poll(() => host.textContent).toBe('Gone');
    expect(host.querySelector('img[alt=Kept]').getBoundingClientRect()).toMatchObject({
      width: 40,
      height: 40,
    });
    expect((await pixelsOf(host)).at(50, 70)).toEqual(WHITE);
  });

  test('a Host, or a view in it, is saved once its images are there', async () => {
    const host = show(
      <Image
        source={freshUrl()}
        renderingMode="template"
        modifiers={[foregroundStyle('#00f'), padding(5), testID('flag')]}
      />,
    );
    const whole = await read(await renderImage(host, { scale: 2 }));
    expect([whole.size, whole.at(100, 100), whole.at(0, 0)]).toEqual([
      [200, 200],
      [...BLUE, 255],
      [...WHITE, 255],
    ]);
    const part = await read(await renderImage(host.querySelector('[data-testid]')));
    expect([part.size, part.at(25, 15), part.at(0, 0)]).toEqual([
      [50, 30],
      [...BLUE, 255],
      [0, 0, 0, 0],
    ]);
  });
});

test('a view that is on no page is saved at a proposed size', async () => {
  const png = await renderImage(
    <Image source={freshUrl()} resizable modifiers={[scaledToFit()]} />,
    { width: 60, scale: 3 },
  );
  const { size, at } = await read(png);
  expect([png.type, size, at(90, 45)]).toEqual(['image/png', [180, 90], [...RED, 255]]);
});

test('what cannot be saved says why', async () => {
  await expect(renderImage(document.body)).rejects.toThrow('the element shows no view');
  await expect(renderImage(<Box w={0} h={10} />)).rejects.toThrow('0 by 10 pixels');
  await expect(renderImage(<Box w={1e5} h={10} />)).rejects.toThrow('too large');
  await expect(renderImage(<Color />)).rejects.toThrow('color is undefined');
});

test('an image that may not be read gives a clear error, and spoils no later picture', async () => {
  // Chromium treats a bitmap of an SVG with HTML in it as it does another site's picture.
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><foreignObject width="9" height="9"/></svg>';
  const element = Object.assign(document.createElement('img'), {
    src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })),
  });
  await element.decode();
  skipIn('firefox', 'Firefox lets a page read such a bitmap');
  await expect(
    renderImage(<Image source={await createImageBitmap(element)} modifiers={[blur(1)]} />),
  ).rejects.toThrow('crossOrigin="anonymous"');
  expect((await renderImage(<Pair modifiers={[blur(1)]} />)).type).toBe('image/png');
});
