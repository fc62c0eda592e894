import { act } from '@testing-library/react';
import { Writable } from 'node:stream';
import {
  Component,
  createContext,
  lazy,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream, renderToReadableStream, renderToString } from 'react-dom/server';
import { prerenderToNodeStream } from 'react-dom/static';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Q from 'quoin';
import 'quoin/testing';
import { Landing } from '../../stories/host/landing.tsx';
import { takeMessages } from '../support/console.ts';

async function textOf(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

const STREAMING = {
  renderToPipeableStream: (element, options) =>
    new Promise((resolve, reject) => {
      let html = '';
      const sink = new Writable({ write: (chunk, _, done) => ((html += chunk), done()) });
      sink.on('finish', () => resolve(html));
      const stream = renderToPipeableStream(element, {
        ...options,
        onShellReady: () => stream.pipe(sink),
        onShellError: reject,
      });
    }),
  renderToReadableStream: async (element, options) =>
    textOf(await renderToReadableStream(element, options)),
  prerenderToNodeStream: async (element, options) =>
    textOf((await prerenderToNodeStream(element, options)).prelude),
};
const RENDERERS = { renderToString: async (element) => renderToString(element), ...STREAMING };

function parse(html) {
  const page = Object.assign(document.createElement('div'), { innerHTML: html });
  const layouts = [...page.querySelectorAll('.quoin-picture')];
  const words = layouts.map((layout) =>
    [...layout.querySelectorAll('.quoin-text')].map((text) => text.textContent),
  );
  return { page, layouts, words };
}

const host = (views, props) => (
  <Q.Host prerender={{ widths: [300] }} fallback={<p>Loading</p>} {...props}>
    {views}
  </Q.Host>
);

/** Each renderer leaves its mark on a context that it has provided, and warns of another's. */
describe.each(Object.entries(RENDERERS))('%s', (_, render) => {
  const wordsOf = async (element) => parse(await render(element)).words.flat();

  test('sends headings, links, images and fonts, for each width, with no id twice', async () => {
    const { page, layouts } = parse(
      await render(
        <Q.Host prerender>
          <Landing />
          <Q.Toggle label="Cookies" value />
        </Q.Host>,
      ),
    );
    expect(layouts).toHaveLength(3);
    for (const layout of layouts) {
      expect(layout.querySelector('h1').textContent).toBe('Swim with the tide');
      expect(layout.querySelector('a[href="#features"]').textContent).toBe('what it does');
      expect(layout.querySelector('img').alt).toBe('Two waves');
      const label = layout.querySelector('[role=switch]').getAttribute('aria-labelledby');
      expect(layout.querySelector(`[id="${label}"]`).textContent).toBe('Cookies');
    }
    const ids = [...page.querySelectorAll('[id]')].map(({ id }) => id);
    expect([...new Set(ids)]).toEqual(ids);
    expect(page.innerHTML.match(/@font-face/g)).toHaveLength(1);
  });

  test('gives views the context from around the Host, and takes none of theirs out', async () => {
    const Name = createContext('nobody');
    const Hello = () => <Q.Text>{use(Name)}</Q.Text>;
    const views = (
      <>
        <Hello />
        <Name value="Bo">
          <Hello />
        </Name>
        <Name.Consumer>{(name) => <Q.Text>{name}</Q.Text>}</Name.Consumer>
        <Q.DOMView>
          <Name.Consumer>{(name) => <b>{name}</b>}</Name.Consumer>
        </Q.DOMView>
      </>
    );
    const { words, page } = parse(
      await render(
        <Name value="Al">
          {host(views)}
          <Name.Consumer>{(name) => <i>{name}</i>}</Name.Consumer>
        </Name>,
      ),
    );
    expect([
      words,
      page.querySelector('b').textContent,
      page.querySelector('i').textContent,
    ]).toEqual([[['Al', 'Bo', 'Al']], 'Al', 'Al']);
  });

  test('runs no effect of the app’s, and takes a store’s snapshot for the server', async () => {
    const effect = vi.fn();
    class Old extends Component {
      componentDidMount = effect;
      componentDidUpdate = effect;
      componentWillUnmount = effect;
      render = () => null;
    }
    function View() {
      const [renders, setRenders] = useState(0);
      if (renders === 0) setRenders(1);
      Q.useEnvironment('colorScheme');
      useEffect(() => void effect());
      useLayoutEffect(() => void effect());
      useInsertionEffect(() => void effect());
      useImperativeHandle(effect, () => 1);
      const place = useSyncExternalStore(
        effect,
        () => 'page',
        () => 'server',
      );
      return (
        <Q.VStack modifiers={[Q.onAppear(effect), Q.onDisappear(effect)]}>
          <Q.Text>{place}</Q.Text>
          <Q.TextField label="Name" value="" onChange={effect} ref={effect} />
          <Old />
        </Q.VStack>
      );
    }
    expect(await wordsOf(<StrictMode>{host(<View />)}</StrictMode>)).toEqual(['server']);
    expect(effect).not.toHaveBeenCalled();
  });

  test('settles readers, preferences and bars, and shows the fallback of a boundary inside', async () => {
    const key = Q.preferenceKey({ name: 'word', defaultValue: '', reduce: (a, b) => a + b });
    const Never = () => use(new Promise(() => {}));
    function View() {
      const [word, setWord] = useState('');
      return (
        <Q.NavigationStack>
          <Q.VStack
            modifiers={[
              Q.onPreferenceChange(key, setWord),
              Q.navigationTitle('Title'),
              Q.toolbar({ trailing: <Q.Button>Done</Q.Button> }),
            ]}
          >
            <Q.Text modifiers={[Q.preference(key, 'up')]}>{`went ${word}`}</Q.Text>
            <Q.GeometryReader>{({ size }) => <Q.Text>{size.width}</Q.Text>}</Q.GeometryReader>
            <Suspense fallback={<Q.Text>Soon</Q.Text>}>
              <Never />
            </Suspense>
          </Q.VStack>
        </Q.NavigationStack>
      );
    }
    const words = await wordsOf(host(<View />, { height: 400, prerender: { widths: [500, 300] } }));
    expect(words).toEqual(
      [300, 500].flatMap((width) => ['Done', 'Title', 'went up', `${width}`, 'Soon']),
    );
  });

  test('sends the fallback if a view throws, reports that once, and leaves the view to the browser', async () => {
    let isServer = true;
    function View() {
      if (isServer) throw new Error('No window here');
      return <Q.Text>Live</Q.Text>;
    }
    const element = <main>{host(<View />)}</main>;
    const { page } = parse(await render(element));
    expect(page.querySelector('p').textContent).toBe('Loading');
    expect(takeMessages()).toEqual([expect.stringContaining('No window here')]);
    isServer = false;
    const root = await act(async () => hydrateRoot(document.body.appendChild(page), element));
    onTestFinished(() => act(() => (root.unmount(), page.remove())));
    expect(page.textContent).toBe('Live');
  });
});

describe.each(Object.entries(STREAMING))('%s', (_, render) => {
  test('waits for a view that is on its way, and keeps requests apart meanwhile', async () => {
    // A server has no `act`, and React would ask for it when the view arrives.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    onTestFinished(() => vi.unstubAllGlobals());
    const User = createContext('');
    const pageFor = (user, delay) => {
      const Hello = () => <Q.Text>{use(User)}</Q.Text>;
      const Late = lazy(
        () => new Promise((resolve) => setTimeout(resolve, delay, { default: Hello })),
      );
      return render(<User value={user}>{host(<Late />)}</User>);
    };
    const pages = await Promise.all([pageFor('Al', 30), pageFor('Bo', 1), pageFor('Cy', 10)]);
    expect(pages.map((html) => parse(html).words.flat())).toEqual([['Al'], ['Bo'], ['Cy']]);
  });

  test('streams what is in a DOMView, once for all widths', async () => {
    const story = new Promise((resolve) => setTimeout(resolve, 20, 'The story'));
    const Story = () => <article>{use(story)}</article>;
    const view = (
      <Q.DOMView>
        <Suspense fallback="Wait">
          <Story />
        </Suspense>
      </Q.DOMView>
    );
    const html = await render(host(view, { prerender: true, height: 200 }));
    expect(html.match(/<article>The story/g)).toHaveLength(1);
  });
});

test('a view that stays suspended gives the fallback', async () => {
  const Never = () => use(new Promise(() => {}));
  for (const render of [RENDERERS.renderToString, RENDERERS.renderToReadableStream])
    expect(parse(await render(host(<Never />))).page.textContent).toBe('Loading');
});

test('a streaming renderer’s onError hears of an error', async () => {
  const onError = vi.fn();
  await RENDERERS.renderToReadableStream(host(<div />), { onError });
  expect(onError.mock.calls[0][0].message).toContain('<DOMView>');
});

test('without the prop, no view is rendered', () => {
  const View = vi.fn();
  expect(parse(renderToString(host(<View />, { prerender: false }))).page.textContent).toBe(
    'Loading',
  );
  expect(View).not.toHaveBeenCalled();
});

test('a Host of a set width has one layout, and the same page gives the same bytes', () => {
  const element = (
    <Q.Host prerender width={320}>
      <Q.Toggle label="On" value />
    </Q.Host>
  );
  expect(parse(renderToString(element)).layouts).toHaveLength(1);
  expect(renderToString(element)).toBe(renderToString(element));
});

test.each([
  '</style><script>x</script>',
  '"><img src=x onerror=y>',
  '");} *{color:red}',
  'rgba(0, 0, 0, 1) &amp; \r\n',
])('the text %j stays text', (text) => {
  const { page, words } = parse(
    renderToString(
      host(
        <Q.VStack>
          <Q.Text
            modifiers={[Q.font({ family: text }), Q.testID(text), Q.environment('locale', 'en')]}
          >
            {text}
          </Q.Text>
          <Q.TextField label={text} value={text} axis="vertical" onChange={() => {}} />
          <Q.Link destination={`/${text}`}>Go</Q.Link>
          <Q.Image
            source={`/${text}`}
            alt={text}
            renderingMode="template"
            resizable
            modifiers={[Q.frame({ height: 9 })]}
          />
          <Q.Color color="var(--a, </style>)" />
        </Q.VStack>,
      ),
    ),
  );
  takeMessages();
  expect(words[0][0]).toBe(text);
  expect(page.querySelector('textarea').textContent).toBe(text);
  expect([page.querySelector('a').getAttribute('href'), page.querySelector('img').alt]).toEqual([
    `/${text}`,
    text,
  ]);
  expect(page.querySelectorAll('script, [onerror]')).toHaveLength(0);
  expect([...page.querySelectorAll('style')].map((style) => style.textContent).join()).not.toMatch(
    /color:red|<\//,
  );
  expect(page.querySelector('img').getAttribute('style').match(/"/g)).toHaveLength(2);
});

test('a button in a button does not break the markup apart', () => {
  const { layouts } = parse(
    renderToString(
      host(
        <Q.Button>
          <Q.Button>Inner</Q.Button>
          <Q.Text>Outer</Q.Text>
        </Q.Button>,
      ),
    ),
  );
  expect(layouts[0].querySelector('button').textContent).toBe('InnerOuter');
});

test.each([
  [{ widths: [] }, 'prerender.widths is []'],
  [{ widths: [390, -1] }, 'prerender.widths is [390,-1]'],
  [{ height: 'tall' }, 'prerender.height is "tall"'],
  [{ width: 390 }, 'width'],
])('prerender={%j} is an error', (prerender, message) => {
  expect(() => renderToString(host(null, { prerender }))).toThrow(message);
});

test('prerendering inside a test’s act() warns of nothing', async () => {
  const page = (
    <Q.Host prerender width={200}>
      <Q.Text>Acting</Q.Text>
    </Q.Host>
  );
  expect(await act(async () => renderToString(page))).toContain('Acting');
});
