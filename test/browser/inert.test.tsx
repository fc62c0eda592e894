// Whatever a user's string holds, it never becomes an element, a style or a request.
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import * as Q from 'quoin';
import fontUrl from 'source-sans/WOFF2/TTF/SourceSans3-Regular.ttf.woff2?url';
import { takeMessages } from '../support/console.ts';
import { Boundary, PAINTERS } from '../support/views.tsx';
import { mount, nextFrame } from './support/page.ts';

/** Each would ask the test's own server for /stray, if it were taken for markup or for CSS. */
const STRINGS = [
  `"'></style></svg><img data-stray src=/stray>`,
  `x" data-stray style="background:url(/stray)`,
  `red;background:url(/stray)`,
  `x');}*{background:url(/stray)}x{"`,
  `url(/stray)`,
];

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

beforeAll(Q.ready);

let visit = 0;

/** Starts to watch the page. The function that it gives lists all that a string has caused. */
function watch() {
  const paths = [];
  const observer = new PerformanceObserver((list) =>
    paths.push(...list.getEntries().map(({ name }) => new URL(name).pathname)),
  );
  observer.observe({ type: 'resource' });
  onTestFinished(() => observer.disconnect());
  return async () => {
    await nextFrame();
    // Gives earlier requests the time of a round trip.
    const marker = `/marker-${visit++}`;
    await (await fetch(marker)).text();
    await expect.poll(() => paths).toContain(marker);
    const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) => [
      ...sheet.cssRules,
    ]);
    return [
      ...paths.filter((path) => path === '/stray').map(() => 'request'),
      ...[...document.querySelectorAll('[data-stray]')].map(() => 'element'),
      ...[...document.querySelectorAll('[style*=stray], [fill*=stray], [stroke*=stray]')].map(
        () => 'style',
      ),
      ...rules.filter(({ cssText }) => cssText.includes('stray')).map(() => 'rule'),
    ];
  };
}

test('the watch sees a string that is taken for markup or for CSS', async () => {
  const effects = watch();
  const html = `${STRINGS[0]}<p style="color:${STRINGS[2]}"></p><style>p{color:${STRINGS[2]}}</style>`;
  mount(<div dangerouslySetInnerHTML={{ __html: html }} />);
  await expect
    .poll(async () => new Set(await effects()), { timeout: 20_000 })
    .toEqual(new Set(['request', 'element', 'style', 'rule']));
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (viewFor) =>
    mount(
      <Q.Host painter={painter} width={800}>
        {STRINGS.map((text) => (
          <Q.VStack key={text}>{viewFor(text)}</Q.VStack>
        ))}
      </Q.Host>,
    ).container;
  const attributes = (container, selector, name) =>
    [...container.querySelectorAll(selector)].map((element) => element.getAttribute(name));

  test('text is shown as it is', async () => {
    const effects = watch();
    const gradient = Q.foregroundStyle(Q.linearGradient({ colors: ['red', 'blue'] }));
    const container = show((text) => (
      <>
        <Q.Text>{text}</Q.Text>
        <Q.Text modifiers={[gradient]}>{text}</Q.Text>
      </>
    ));
    expect(await effects()).toEqual([]);
    expect(container.textContent).toBe(STRINGS.map((text) => text + text).join(''));
  });

  test('labels, prompts, values and ids are', async () => {
    const effects = watch();
    const container = show((text) => (
      <>
        <Q.TextField label={text} prompt={text} value={text} name={text} />
        <Q.TextEditor label={text} value={text} />
        <Q.Toggle label={text} value />
        <Q.Picker label={text} options={[text]} value={text} />
        <Q.Icon icon={[['path', { d: 'M0 0h9', fill: text, style: text }]]} label={text} />
        <Q.Button
          modifiers={[Q.accessibilityLabel(text), Q.accessibilityHint(text), Q.testID(text)]}
        >
          {text}
        </Q.Button>
        <Q.TabView value={text}>
          <Q.Tab value={text} label={text} badge={text} />
        </Q.TabView>
      </>
    ));
    expect(await effects()).toEqual([]);
    expect(attributes(container, '[data-testid]', 'data-testid')).toEqual(STRINGS);
    expect(attributes(container, 'input[name]', 'placeholder')).toEqual(STRINGS);
    expect([...container.querySelectorAll('textarea')].map(({ value }) => value)).toEqual(STRINGS);
  });

  test('a URL stays one URL', async () => {
    const effects = watch();
    const container = show((text) => (
      <>
        <Q.Link destination={`#${text}`} target={text}>
          Go
        </Q.Link>
        <Q.Image source={`${PIXEL}#${text}`} alt={text} />
        <Q.Image source={`${PIXEL}#${text}`} renderingMode="template" />
        <Q.Rectangle modifiers={[Q.mask(<Q.Image source={`${PIXEL}#${text}`} />)]} />
      </>
    ));
    await expect.poll(() => attributes(container, 'img:not([alt=""])', 'alt')).toEqual(STRINGS);
    expect(await effects()).toEqual([]);
    expect(attributes(container, 'a', 'href')).toEqual(STRINGS.map((text) => `#${text}`));
  });

  test('the name of a font does not reach CSS, whether it is registered or not', async () => {
    const effects = watch();
    await Q.registerFont({ family: STRINGS[3], source: fontUrl });
    const container = show((family) => <Q.Text modifiers={[Q.font({ family })]}>Hello</Q.Text>);
    expect(await effects()).toEqual([]);
    expect(container.textContent).toBe('Hello'.repeat(STRINGS.length));
    expect([...document.fonts].filter(({ family }) => family.includes('stray'))).toEqual([]);
    expect(takeMessages()).toEqual(Array(4).fill(expect.stringContaining('is not registered')));
  });

  test('a colour that is more than a colour is refused', async () => {
    const effects = watch();
    const uses = [
      Q.foregroundStyle,
      Q.background,
      Q.border,
      Q.tint,
      (color) => Q.shadow({ color }),
      (color) => Q.underline(true, { color }),
      (color) => Q.background(Q.linearGradient({ colors: ['red', color] })),
    ];
    const Colored = ({ use, color }) => <Q.Text modifiers={[use(color)]}>Hello</Q.Text>;
    const errors = [];
    show((color) =>
      uses.map((use, index) => (
        <Boundary key={index} onError={({ message }) => errors.push(message)}>
          <Colored use={use} color={color} />
        </Boundary>
      )),
    );
    expect(await effects()).toEqual([]);
    expect(errors).toEqual(
      Array(uses.length * STRINGS.length).fill(expect.stringContaining('is not a colour')),
    );
    takeMessages();
  });
});
