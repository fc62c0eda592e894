import {
  alignmentGuide,
  background,
  Button,
  Canvas,
  Color,
  DOMView,
  environment,
  fill,
  ForEach,
  foregroundStyle,
  frame,
  Host,
  Link,
  List,
  overlay,
  ready,
  Shape,
  Text,
  TextField,
  Toggle,
  VStack,
} from 'quoin';
import { createRef, Fragment, useEffect, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { takeMessages } from '../support/console.js';
import { Boundary } from '../support/views.js';
import { PAINTERS } from '../support/views.tsx';
import { byRole, find, findText, hasFocus } from './support/find.ts';
import { mount, nextFrame } from './support/page.js';

await ready();

const broken = () => {
  throw new Error('Broken');
};

describe.each(PAINTERS)('%s', (painter) => {
  const host = (children) => (
    <Host painter={painter} width={300} height={300}>
      {children}
    </Host>
  );

  /** Renders in a root that keeps what its boundaries catch. */
  function showCaught(element) {
    const caught = [];
    const container = document.body.appendChild(document.createElement('div'));
    const onCaughtError = (error, info) => caught.push({ error, ...info });
    const root = createRoot(container, { onCaughtError });
    onTestFinished(() => {
      root.unmount();
      container.remove();
    });
    root.render(element);
    return caught;
  }

  const SIDES = {
    inside: (view) => host(<Boundary>{view}</Boundary>),
    outside: (view) => <Boundary>{host(view)}</Boundary>,
  };

  describe.each(Object.keys(SIDES))('with a boundary %s', (side) => {
    async function failureOf(build) {
      // Not a tail call, which WebKit would leave out of the stack.
      const ProfileCard = () => <>{build()}</>;
      const caught = showCaught(SIDES[side](<ProfileCard />));
      await expect.poll(() => caught.length).toBeGreaterThan(0);
      await nextFrame();
      expect(caught).toHaveLength(1);
      return caught[0];
    }

    test.each([
      ['a number in a stack', () => <VStack>{0}</VStack>],
      [
        'a DOM element',
        () => (
          <VStack>
            <div />
          </VStack>
        ),
      ],
      ['a bad prop of a control', () => <TextField value={3} />],
      ['a bad modifier', () => <Text modifiers={[foregroundStyle('nope')]}>Hi</Text>],
      ['a bad view in an overlay', () => <Text modifiers={[overlay(<Color />)]}>Hi</Text>],
      [
        'a bad row',
        () => (
          <List>
            <ForEach data={[1]}>{() => <Toggle />}</ForEach>
          </List>
        ),
      ],
      ['a fault that layout finds', () => <Text modifiers={[fill('red')]}>Hi</Text>],
      ['react-dom’s portal', () => <VStack>{createPortal(<p />, document.body)}</VStack>],
    ])('%s names the component in the message and in the stack', async (_, build) => {
      const { error, componentStack, errorBoundary } = await failureOf(build);
      expect(error.message).toContain('<ProfileCard>');
      expect(componentStack).toContain('ProfileCard');
      expect(errorBoundary).toBeInstanceOf(Boundary);
    });

    test.each([
      ['rendering', broken],
      ['a path', () => <Shape path={broken} />],
      ['a drawing', () => <Canvas draw={broken} />],
    ])('an app’s own error in %s is left as it is, and the stack leads to it', async (_, build) => {
      const { error, componentStack } = await failureOf(build);
      expect(error.message).toBe('Broken');
      expect(componentStack).toContain('ProfileCard');
    });
  });

  test('a boundary inside sees the components in a DOMView, and the root hears once', async () => {
    const Chart = () => <>{broken()}</>;
    const stacks = [];
    const view = (
      <DOMView>
        <Chart />
      </DOMView>
    );
    const caught = showCaught(
      host(<Boundary onStack={(stack) => stacks.push(stack)}>{view}</Boundary>),
    );
    await expect.poll(() => stacks).toEqual([expect.stringContaining('Chart')]);
    expect(caught).toHaveLength(1);
  });

  test('a warning names each component that causes it, from rendering and from layout', () => {
    const Avatar = () => <Color color="red" modifiers={[frame({ width: NaN })]} />;
    const Banner = () => <Color color="red" modifiers={[frame({ width: NaN })]} />;
    const Ruler = () => <Text modifiers={[alignmentGuide('leading', () => NaN)]}>Hi</Text>;
    mount(
      host(
        <VStack alignment="leading">
          <Avatar />
          <Avatar />
          <Banner />
          <Ruler />
        </VStack>,
      ),
    );
    const places = takeMessages().map((message) => /It is written in (.*)\.$/.exec(message)[1]);
    expect(places).toEqual(['<Avatar>', '<Banner>', '<Ruler>']);
  });

  test('the remedy for a portal works', async () => {
    const portal = background(<DOMView>{createPortal(<p>Toast</p>, document.body)}</DOMView>);
    mount(host(<Text modifiers={[portal]}>Hi</Text>));
    await expect.poll(() => findText('Toast')?.parentElement).toBe(document.body);
  });

  test.each([
    'click',
    'copy',
    'beforeinput',
    'toggle',
    'drop',
    'popstate',
    'touchcancel',
    'wheel',
    'resize',
    'load',
    'keystatuseschange',
  ])('an update in a %s event commits when react-dom’s does', async (type) => {
    const setters = [];
    function Counter({ As }) {
      const [count, setCount] = useState(0);
      useLayoutEffect(() => void setters.push(setCount), []);
      useLayoutEffect(() => void (counts[As === 'p' ? 0 : 1] = count));
      return <As>{count}</As>;
    }
    const counts = [];
    mount(
      <>
        <Counter As="p" />
        {host(<Counter As={Text} />)}
      </>,
    );
    const target = document.createElement('div');
    target.addEventListener(type, () => setters.forEach((set) => set(1)));
    target.dispatchEvent(new Event(type));
    await Promise.resolve();
    await Promise.resolve();
    expect(counts[1]).toBe(counts[0]);
    await expect.poll(() => counts).toEqual([1, 1]);
  });

  describe('a ref on a Fragment', () => {
    function show(onMount = () => {}) {
      const ref = createRef();
      function Actions({ names }) {
        useEffect(() => onMount(ref.current), []);
        return (
          <VStack>
            <Button>Before</Button>
            <Fragment ref={ref}>
              {names.map((name) => (
                <Button key={name}>{name}</Button>
              ))}
            </Fragment>
          </VStack>
        );
      }
      const { rerender } = mount(host(<Actions names={['One', 'Two']} />));
      return {
        fragment: ref.current,
        setNames: (names) => rerender(host(<Actions names={names} />)),
      };
    }

    test('moves the focus, also from the first effect, and measures', async () => {
      const { fragment } = show((first) => first.focus());
      await hasFocus('button', 'One');
      fragment.focusLast();
      await hasFocus('button', 'Two');
      fragment.blur();
      expect(document.activeElement).toBe(document.body);
      const tops = ['One', 'Two'].map((name) => find('button', name).getBoundingClientRect().top);
      expect(fragment.getClientRects().map(({ top }) => top)).toEqual(tops);
    });

    test('listens to and observes its views, as they come', async () => {
      const [clicked, observed] = [[], []];
      const listener = ({ currentTarget }) => clicked.push(currentTarget.textContent);
      const observer = new ResizeObserver((entries) =>
        observed.push(...entries.map(({ target }) => target.textContent)),
      );
      const { fragment, setNames } = show((first) => {
        first.addEventListener('click', listener);
        first.observeUsing(observer);
      });
      setNames(['One', 'Three']);
      for (const name of ['Before', 'One', 'Three']) await byRole('button', name).click();
      fragment.removeEventListener('click', listener);
      await byRole('button', 'One').click();
      expect(clicked).toEqual(['One', 'Three']);
      expect(observed).toEqual(['One', 'Three']);
    });
  });

  describe('openURL', () => {
    function show(handler, props = {}) {
      const defaults = [];
      const note = (event) => {
        defaults.push(!event.defaultPrevented);
        event.preventDefault();
      };
      addEventListener('click', note);
      onTestFinished(() => removeEventListener('click', note));
      mount(
        host(
          <Link destination="/about?tab=1" modifiers={[environment('openURL', handler)]} {...props}>
            About
          </Link>,
        ),
      );
      return defaults;
    }

    test('a router takes a click and Enter', async () => {
      const opened = [];
      const defaults = show((url) => void opened.push(url));
      await byRole('link', 'About').click();
      await userEvent.keyboard('{Enter}');
      expect(opened).toEqual(['/about?tab=1', '/about?tab=1']);
      expect(defaults).toEqual([false, false]);
    });

    test.each([
      ['a modifier key', {}, { modifiers: ['Control'] }],
      ['another target', { target: '_blank' }, {}],
    ])('%s stays the browser’s', async (_, props, options) => {
      const opened = [];
      const defaults = show((url) => void opened.push(url), props);
      await byRole('link', 'About').click(options);
      expect([opened, defaults]).toEqual([[], [true]]);
    });

    test('the handler can hand a URL back', async () => {
      const defaults = show(() => 'systemAction');
      await byRole('link', 'About').click();
      expect(defaults).toEqual([true]);
    });
  });
});
