import { expect, test } from 'vitest';
import {
  Color,
  font,
  Host,
  Image,
  ready,
  renderImage,
  shadow,
  Text,
  TextField,
  VStack,
} from 'quoin';
import { commands } from 'vitest/browser';
import { Bound } from '../support/bound.tsx';
import { PAINTERS } from '../support/views.tsx';
import { mount, pixelsOf } from './support/page.ts';

await ready();

const RED = [255, 0, 0];

const svg = (target, options) => renderImage(target, { ...options, format: 'svg' });
const parse = async (blob) => new DOMParser().parseFromString(await blob.text(), 'image/svg+xml');

/** An `<img>` shows an SVG with none of the page's fonts and files. */
async function shown(blob) {
  const { container } = mount(<img src={URL.createObjectURL(blob)} alt="" />);
  await container.firstChild.decode();
  return pixelsOf(container.firstChild);
}

const redBytes = async () =>
  (await renderImage(<Color color="#f00" />, { width: 40, height: 20 })).arrayBuffer();

test.each(PAINTERS)(
  'the SVG of a Host in the %s painter holds all that it shows',
  async (painter) => {
    const { container } = mount(
      <Host painter={painter} width={120}>
        <VStack spacing={0}>
          <Image source={await redBytes()} alt="Flag" />
          <Text>Hello</Text>
          <Bound control={TextField} initial="Typed" label="Name" />
        </VStack>
      </Host>,
    );
    const picture = await svg(container.firstChild);
    const labels = [...(await parse(picture)).querySelectorAll('[aria-label]')];
    expect(labels.map((each) => each.getAttribute('aria-label'))).toEqual([
      'Flag',
      'Hello',
      'Typed',
    ]);
    expect((await shown(picture)).at(60, 10)).toEqual(RED);
    expect((await pixelsOf(container.firstChild)).at(60, 10)).toEqual(RED);
  },
);

test('letters that only the browser has go into an SVG as a bitmap', async () => {
  const picture = await svg(<Text modifiers={[font({ size: 40 })]}>🟥</Text>);
  expect((await parse(picture)).querySelectorAll('image')).toHaveLength(1);
  const { at, width, height } = await shown(picture);
  const [red, green] = at(width >> 1, height >> 1);
  expect(red - green).toBeGreaterThan(100);
});

test('the same view gives the same SVG', async () => {
  const make = async () => (await svg(<Text>Twice over</Text>, { width: 50 })).text();
  expect(await make()).toBe(await make());
});

test('a page makes a PDF with real text, its JPEG as it is, and a shadow', async () => {
  const photo = Object.assign(document.createElement('canvas'), { width: 40, height: 30 });
  photo.getContext('2d').fillRect(0, 0, 20, 30);
  const view = (
    <VStack modifiers={[shadow({ radius: 2 })]}>
      <Text>It’s here 😀</Text>
      <Image source={photo.toDataURL('image/jpeg')} />
    </VStack>
  );
  const bytes = new Uint8Array(await (await renderImage(view, { format: 'pdf' })).arrayBuffer());
  expect(new TextDecoder('latin1').decode(bytes)).toContain('/DCTDecode');
  expect(await commands.textOfPdf([...bytes])).toEqual(['It’s here 😀']);
});
