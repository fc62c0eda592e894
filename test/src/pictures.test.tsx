import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createCanvas } from '@napi-rs/canvas';
import { fireEvent, render, screen } from '@testing-library/react';
import { PNG } from 'pngjs';
import { use, useEffect, useState } from 'react';
import { extractText, getDocumentProxy } from 'unpdf';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Circle,
  Color,
  ForEach,
  HStack,
  Host,
  Image,
  LazyVStack,
  Link,
  List,
  ProgressView,
  SecureField,
  Text,
  TextEditor,
  TextField,
  VStack,
  background,
  blur,
  clipped,
  cornerRadius,
  fill,
  font,
  foregroundStyle,
  frame,
  linearGradient,
  listStyle,
  offset,
  onAppear,
  onGeometryChange,
  opacity,
  padding,
  registerFont,
  renderImage,
  rotationEffect,
  shadow,
  withAnimation,
} from 'quoin';
import { svgOf } from 'quoin/testing';
import { Bound } from '../support/bound.tsx';
import { takeMessages } from '../support/console.ts';
import { Box, range } from '../support/views.tsx';

const RED = [255, 0, 0, 255];
const FORMATS = ['svg', 'png', 'pdf'];

const bytesOf = async (view, options) =>
  Buffer.from(await (await renderImage(view, options)).arrayBuffer());
const svg = async (view, options) => String(await bytesOf(view, { ...options, format: 'svg' }));

async function pixelsOf(view, options) {
  const { data, width, height } = PNG.sync.read(await bytesOf(view, options));
  const all = range(0, width * height).map((index) => [...data.subarray(index * 4, index * 4 + 4)]);
  return { width, height, all, at: (x, y) => all[y * width + x] };
}

const pagesOf = async (views, options) =>
  (
    await extractText(
      await getDocumentProxy(new Uint8Array(await bytesOf(views, { ...options, format: 'pdf' }))),
    )
  ).text;

const parse = (markup) => new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
const labelsIn = (markup) =>
  [...parse(markup).querySelectorAll('[aria-label]')].map((each) =>
    each.getAttribute('aria-label'),
  );

const redFile = () => bytesOf(<Color color="#f00" />, { width: 8, height: 6 });

async function serve(respond) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe('SVG', () => {
  test('has outlines and words, no font, and the size that was asked for', async () => {
    const markup = await svg(<Text modifiers={[frame({ width: 100, height: 40 })]}>Hello</Text>, {
      scale: 2,
    });
    const root = parse(markup);
    expect(['width', 'height', 'viewBox'].map((name) => root.getAttribute(name))).toEqual([
      '200',
      '80',
      '0 0 100 40',
    ]);
    expect([
      root.querySelectorAll('use').length,
      root.querySelectorAll('defs path').length,
    ]).toEqual([5, 4]);
    expect(labelsIn(markup)).toEqual(['Hello']);
    expect(markup).not.toMatch(/<text|font/);
  });

  test('text and URLs stay text', async () => {
    const text = `"/><script>alert(1)</script> & ]]>`;
    const destination = `https://example.com/?a=1&b="><script>`;
    const markup = await svg(<Link destination={destination}>{`${text}\0`}</Link>);
    takeMessages();
    expect(parse(markup).querySelector('script, parsererror')).toBeNull();
    expect(labelsIn(markup)[0].trim()).toBe(text);
    expect(parse(markup).querySelector('a').getAttribute('href')).toBe(destination);
  });

  test('a link in a sentence is a link on each of its lines, and is read once', async () => {
    const sentence = (
      <Text>
        Read <Link destination="/terms">our long terms</Link> first
      </Text>
    );
    const links = [...parse(await svg(sentence, { width: 120 })).querySelectorAll('a')];
    expect(
      links.map((link) => [link.getAttribute('href'), link.getAttribute('aria-label')]),
    ).toEqual([
      ['/terms', 'our long terms'],
      ['/terms', null],
    ]);
    expect(links.map((link) => link.firstElementChild.getAttribute('x') > 30)).toEqual([
      true,
      false,
    ]);
  });

  test('the same view gives the same bytes, though it animates, and svgOf gives them at once', async () => {
    function Arriving() {
      const [isShown, setIsShown] = useState(false);
      const appear = onAppear(() => withAnimation(() => setIsShown(true)));
      return (
        <VStack modifiers={[appear]}>
          <ProgressView />
          {isShown && <Text>Here</Text>}
        </VStack>
      );
    }
    const first = await svg(<Arriving />);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([await svg(<Arriving />), svgOf(<Arriving />)]).toEqual([first, first]);
    expect(parse(first).querySelector('[aria-label=Here] [opacity]')).toBeNull();
  });

  test('svgOf takes a Host too, as it is now', async () => {
    const { container } = render(
      <Host width={200}>
        <Bound control={TextField} initial="Typed" label="Name" />
      </Host>,
    );
    fireEvent.input(screen.getByRole('textbox'), { target: { value: 'More' } });
    expect(labelsIn(svgOf(container.firstChild))).toEqual(['More']);
  });

  test('fields show their text or their prompt, and a password does not', async () => {
    const fields = (
      <VStack>
        <TextField label="Name" value="Typed" />
        <TextField label="City" value="" />
        <SecureField label="PIN" value="1234" />
        <TextEditor value="Long" />
      </VStack>
    );
    expect(labelsIn(await svg(fields, { width: 200, height: 200 }))).toEqual([
      'Typed',
      'City',
      '••••',
      'Long',
    ]);
  });

  test('a lazy container draws the rows in its frame', async () => {
    const list = (
      <List modifiers={[listStyle('plain')]}>
        <ForEach data={range(0, 100_000)}>{(row) => <Text>{row}</Text>}</ForEach>
      </List>
    );
    expect(labelsIn(await svg(list, { width: 200, height: 150 }))).toEqual(['0', '1', '2']);
  });
});

test('a PNG has the view’s pixels, and is clear elsewhere', async () => {
  const { width, height, at } = await pixelsOf(<Circle modifiers={[fill('#f00')]} />, {
    width: 20,
    height: 20,
    scale: 2,
  });
  expect([width, height, at(20, 20), at(0, 0)]).toEqual([40, 40, RED, [0, 0, 0, 0]]);
});

describe('PDF', () => {
  test('has a page for each view, with words that can be copied', async () => {
    const shaded = [foregroundStyle(linearGradient({ colors: ['red', 'blue'] }))];
    const views = [
      <Text>The office opens {'->'} 12:30 (A-B)</Text>,
      <Text modifiers={shaded}>Second page</Text>,
    ];
    expect(await pagesOf(views)).toEqual(['The office opens -> 12:30 (A-B)', 'Second page']);
  });

  test('leaves out words that are blurred or clipped away', async () => {
    const view = (
      <VStack>
        <Text>Seen</Text>
        <Text modifiers={[blur(8)]}>PIN</Text>
        <Text modifiers={[offset({ x: 80 }), clipped()]}>Cut</Text>
      </VStack>
    );
    expect(await pagesOf(view)).toEqual(['Seen']);
  });

  test('is vector', async () => {
    const look = [
      padding(),
      background(linearGradient({ colors: ['red', 'blue'] })),
      cornerRadius(8),
      opacity(0.5),
      rotationEffect(3),
    ];
    expect(
      String(await bytesOf(<Text modifiers={look}>Card</Text>, { format: 'pdf' })),
    ).not.toContain('/Subtype /Image');
    expect(
      String(await bytesOf(<Text modifiers={[blur(2)]}>Card</Text>, { format: 'pdf' })),
    ).toContain('/Subtype /Image');
  });
});

describe('images', () => {
  test.each(['png', 'jpeg'])('a %s that is cut short rejects', async (type) => {
    const whole = createCanvas(64, 64).toBuffer(`image/${type}`);
    expect(await svg(<Image source={whole} />)).toContain('<image');
    await expect(svg(<Image source={whole.subarray(0, -14)} />)).rejects.toThrow('cut short');
  });

  test('come from bytes, a path, a data URL or a server', async () => {
    const bytes = await redFile();
    const folder = await mkdtemp(`${tmpdir()}/quoin-`);
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(`${folder}/red.png`, bytes);
    const url = await serve((_, response) => response.end(bytes));
    for (const source of [
      bytes,
      new Uint8Array(bytes).buffer,
      `${folder}/red.png`,
      `data:image/png;base64,${bytes.toString('base64')}`,
      url,
      new URL(url),
      pathToFileURL(`${folder}/red.png`),
    ]) {
      const { width, height, at } = await pixelsOf(<Image source={source} />);
      expect([width, height, at(4, 3)]).toEqual([8, 6, RED]);
      expect(await svg(<Image source={source} />)).toContain(bytes.toString('base64'));
    }
    expect(svgOf(<Image source={`${folder}/red.png`} alt="Red" />)).toContain('aria-label="Red"');
  });

  test.each(FORMATS)(
    'one that is missing rejects a %s, unless it has a failure view',
    async (format) => {
      const url = await serve((_, response) => response.writeHead(404).end());
      const cases = [
        ['nowhere.png', /the image "nowhere.png" did not load \(ENOENT/],
        [url, /the server answered 404/],
        [Buffer.from('<html>'), /it is no PNG, JPEG/],
      ];
      for (const [source, message] of cases) {
        await expect(renderImage(<Image source={source} resizable />, { format })).rejects.toThrow(
          message,
        );
        await expect(renderImage(<Image source={source} />, { format })).rejects.toThrow(message);
      }
      expect(
        (await renderImage(<Image source={url} failure="Gone" />, { format })).size,
      ).toBeGreaterThan(0);
    },
  );
});

describe('fonts', () => {
  test('a character that no font has warns once, by name', async () => {
    await svg(<Text>ก and ก</Text>);
    await pixelsOf(<Text>ก</Text>);
    expect(takeMessages()).toEqual([expect.stringContaining('no font has "ก" (U+0E01)')]);
  });

  test('a font whose glyphs are only SVG warns, and leaves no blank', async () => {
    const source =
      'node_modules/@fontsource/noto-color-emoji/files/noto-color-emoji-9-400-normal.woff2';
    await registerFont({ family: 'Drawn', source });
    expect(await svg(<Text>😁</Text>)).toContain('<use');
    expect(takeMessages()).toEqual([
      expect.stringContaining('"Drawn" has only SVG glyphs'),
      expect.stringContaining('no font has "😁"'),
    ]);
  });

  test('a PDF has the letters of joined scripts, and none that are clear', async () => {
    const source =
      'node_modules/@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2';
    await registerFont({ family: 'Arabic', source });
    const clear = <Text modifiers={[foregroundStyle('clear')]}>Unseen</Text>;
    expect(await pagesOf([<Text>السلام</Text>, clear])).toEqual(['السلام', '']);
  });

  test('colour emoji have their colours', async () => {
    const source = await readFile(
      'node_modules/@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal.woff2',
    );
    await registerFont({ family: 'Emoji', source });
    const face = <Text modifiers={[font({ size: 40 })]}>😀</Text>;
    const isYellow = ([red, green, blue]) => red > 230 && green > 180 && blue < 90;
    expect((await pixelsOf(face)).all.filter(isYellow).length).toBeGreaterThan(500);
    expect(await svg(face)).toContain('<radialGradient');
  });
});

describe('failure', () => {
  function Growing() {
    const [width, setWidth] = useState(1);
    return (
      <Box
        w={width}
        h={1}
        modifiers={[
          onGeometryChange(
            ({ size }) => size.width,
            (now) => setWidth(now + 1),
          ),
        ]}
      />
    );
  }

  const endless = (
    <LazyVStack>
      <ForEach data={range(0, 1_000_000)}>{(row) => <Text>{row}</Text>}</ForEach>
    </LazyVStack>
  );

  test.each([
    [<Growing />, {}, /layout never settles/],
    [<Box w={1e6} h={10} />, { format: 'svg' }, /1000000 by 10 pixels, which is too large/],
    [endless, { format: 'pdf' }, /too large/],
    [[<Text>A</Text>], {}, /the target is a list of 1/],
    [<Text>A</Text>, { format: 'jpeg' }, /format is "jpeg"/],
    ['card', {}, /the target is "card"/],
  ])('is clear, and the next call works (%#)', async (view, options, message) => {
    await expect(renderImage(view, options)).rejects.toThrow(message);
    takeMessages();
    expect(labelsIn(await svg(<Text>Next</Text>))).toEqual(['Next']);
  });

  test('an effect that never stops setting state is refused', async () => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    onTestFinished(() => vi.unstubAllGlobals());
    function Restless() {
      const [count, setCount] = useState(0);
      useEffect(() => setCount(count + 1), [count]);
      return <Text>{count}</Text>;
    }
    await expect(svg(<Restless />)).rejects.toThrow(/never settles/);
    takeMessages();
  });

  test('a view that suspends is waited for', async () => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    onTestFinished(() => vi.unstubAllGlobals());
    const title = new Promise((resolve) => setTimeout(resolve, 30, 'Loaded'));
    const Late = () => <Text>{use(title)}</Text>;
    expect(labelsIn(await svg(<Late />))).toEqual(['Loaded']);
  });
});

test('calls that overlap give what they give alone', async () => {
  const bytes = await redFile();
  const url = await serve((_, response) => setTimeout(() => response.end(bytes), 10));
  const job = (index) =>
    bytesOf(
      <HStack modifiers={[shadow({ radius: index })]}>
        <Text>{index}</Text>
        <Image source={url} />
      </HStack>,
      { format: FORMATS[index % 2] },
    );
  const together = await Promise.all(range(0, 8).map(job));
  for (const [index, picture] of together.entries())
    expect((await job(index)).equals(picture)).toBe(true);
});

test.each(FORMATS)('nothing keeps a view once its %s is made', async (format) => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const Card = ({ post }) => <Text modifiers={[onAppear(() => post)]}>{post.title}</Text>;
  const make = async (index) => {
    const post = { title: `Post ${index}` };
    await renderImage(<Card post={post} />, { format });
    return new WeakRef(post);
  };
  const posts = [];
  for (const index of range(0, 12)) posts.push(await make(index));
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  // React's development build remembers its last renders.
  expect(posts.slice(0, 10).filter((post) => post.deref())).toEqual([]);
});
