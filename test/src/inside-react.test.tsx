import { act, fireEvent, render, screen } from '@testing-library/react';
import { Activity, createContext, memo, startTransition, StrictMode, Suspense } from 'react';
import { use, useContext, useEffect, useState, useSyncExternalStore, ViewTransition } from 'react';
import { flushSync } from 'react-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Button, Host, Text, VStack } from 'quoin';
import { frameOf } from 'quoin/testing';
import { takeMessages } from '../support/console.ts';
import { Boundary, Box, PAINTERS } from '../support/views.tsx';

afterEach(() => vi.useRealTimers());

function Counter({ name = 'Count' }) {
  const [count, setCount] = useState(0);
  return (
    <Button onPress={() => setCount(count + 1)}>
      {name} {count}
    </Button>
  );
}

const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

const Awaits = ({ promise }) => <Text>{promise ? use(promise) : 'Idle'}</Text>;

describe.each(PAINTERS)('with the %s painter', (painter) => {
  test('two Hosts follow one provider, and keep their state', () => {
    const Name = createContext('');
    const Named = memo(({ suffix }) => <Counter name={useContext(Name) + suffix} />);
    const hosts = ['A', 'B'].map((id) => (
      <Host key={id} painter={painter}>
        <Named suffix={id} />
      </Host>
    ));
    const { rerender } = render(<Name value="Old">{hosts}</Name>);
    press('OldA 0');
    rerender(<Name value="New">{hosts}</Name>);
    expect(screen.getAllByRole('button').map((b) => b.textContent)).toEqual(['NewA 1', 'NewB 0']);
  });

  test('StrictMode and Activity cross it, and it still paints and takes clicks', async () => {
    vi.useFakeTimers();
    const events = [];
    function Effect() {
      useEffect(() => (events.push('on'), () => events.push('off')), []);
      return <Counter />;
    }
    const page = (mode) => (
      <StrictMode>
        <Activity mode={mode}>
          <Host painter={painter}>
            <Effect />
          </Host>
        </Activity>
      </StrictMode>
    );
    const { rerender } = render(page('visible'));
    expect(events).toEqual(['on', 'off', 'on']);
    press('Count 0');
    rerender(page('hidden'));
    expect(events.at(-1)).toBe('off');
    await act(() => vi.runAllTimersAsync());
    rerender(page('visible'));
    await act(() => vi.runAllTimersAsync());
    press('Count 1');
    expect(screen.getByRole('button')).toHaveTextContent('Count 2');
    expect(events.at(-1)).toBe('on');
  });

  test('under a boundary inside, suspended views take no space and keep their state', async () => {
    const data = deferred();
    const page = (promise) => (
      <Host painter={painter}>
        <VStack spacing={0} modifiers={[Q.testID('column')]}>
          <Suspense fallback={<Box w={5} h={5} />}>
            <Counter />
            <Awaits promise={promise} />
          </Suspense>
        </VStack>
      </Host>
    );
    const { rerender } = render(page());
    press('Count 0');
    await act(async () => rerender(page(data.promise)));
    expect(frameOf(screen.getByTestId('column')).height).toBe(5);
    expect(screen.queryByRole('button')).toBeNull();
    await act(async () => data.resolve('Loaded'));
    press('Count 1');
    expect(screen.getByTestId('column')).toHaveTextContent('Count 2Loaded');
  });

  describe('under a boundary outside', () => {
    const page = (promise) => (
      <Suspense fallback={<p>Waiting</p>}>
        <Host painter={painter}>
          <Counter />
          <Awaits promise={promise} />
        </Host>
      </Suspense>
    );

    test('its fallback shows, and state and handlers survive', async () => {
      const data = deferred();
      const { rerender } = render(page());
      press('Count 0');
      await act(async () => rerender(page(data.promise)));
      expect(screen.getByText('Waiting')).toBeVisible();
      expect(screen.queryByRole('button')).toBeNull();
      await act(async () => data.resolve('Loaded'));
      press('Count 1');
      expect(screen.getByText('Loaded')).toBeVisible();
      expect(screen.getByRole('button')).toHaveTextContent('Count 2');
      expect(screen.queryByText('Waiting')).toBeNull();
    });

    test('children that no longer suspend are shown without waiting for the old promise', async () => {
      const { rerender } = await act(async () => render(page(deferred().promise)));
      await act(async () => rerender(page(deferred().promise)));
      expect(screen.getByText('Waiting')).toBeVisible();
      await act(async () => rerender(page()));
      expect(screen.getByText('Idle')).toBeVisible();
    });
  });

  test('with no boundary at all, the Host shows its fallback', async () => {
    const data = deferred();
    await act(async () =>
      render(
        <Host painter={painter} fallback="Soon">
          <Awaits promise={data.promise} />
        </Host>,
      ),
    );
    expect(screen.getByText('Soon')).toBeVisible();
    await act(async () => data.resolve('Loaded'));
    expect(screen.getByText('Loaded')).toBeVisible();
    expect(screen.queryByText('Soon')).toBeNull();
  });

  test.each([
    ['alone', ({ children }) => children],
    ['under <ViewTransition>', ViewTransition],
  ])('startTransition commits, %s', async (_, Wrapper) => {
    function Steps() {
      const [step, setStep] = useState(0);
      const next = () => startTransition(() => setStep(step + 1));
      return (
        <Wrapper key={step > 1}>
          <Button onPress={next}>Step {step}</Button>
        </Wrapper>
      );
    }
    render(
      <Host painter={painter}>
        <Steps />
      </Host>,
    );
    for (const step of [0, 1, 2]) await act(async () => press(`Step ${step}`));
    expect(screen.getByRole('button')).toHaveTextContent('Step 3');
  });

  test('a resize and a deletion in one flushSync paint right, and the deleted row does not render', () => {
    const Items = createContext({});
    const Row = memo(({ id }) => {
      const label = useContext(Items)[id].toUpperCase();
      return (
        <Q.GeometryReader modifiers={[Q.frame({ height: 20 })]}>
          {({ size }) => (
            <Text>
              {label} {size.width}
            </Text>
          )}
        </Q.GeometryReader>
      );
    });
    let update;
    function Page() {
      const [{ items, width }, set] = useState({ items: { a: 'a', b: 'b' }, width: 100 });
      update = set;
      return (
        <Items value={items}>
          <Host painter={painter} width={width}>
            {Object.keys(items).map((id) => (
              <Row key={id} id={id} />
            ))}
          </Host>
        </Items>
      );
    }
    const { container } = render(<Page />);
    act(() => {
      flushSync(() => update({ items: { b: 'b' }, width: 200 }));
      expect(container).toHaveTextContent(/^B 200$/);
    });
  });

  test('a store that changes outside React reaches the screen', () => {
    const listeners = new Set();
    let value = 'Before';
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    const Reader = () => <Text>{useSyncExternalStore(subscribe, () => value)}</Text>;
    const { container, unmount } = render(
      <Host painter={painter}>
        <Reader />
      </Host>,
    );
    value = 'After';
    act(() => listeners.forEach((listener) => listener()));
    expect(container).toHaveTextContent('After');
    unmount();
    expect(listeners.size).toBe(0);
  });

  test('an unmount with a paint pending leaves no timer, and paints nothing more', async () => {
    vi.useFakeTimers();
    let update;
    const onDisappear = vi.fn();
    function Label() {
      const [text, set] = useState('One');
      update = set;
      return <Text modifiers={[Q.onDisappear(onDisappear)]}>{text}</Text>;
    }
    const { container, unmount } = render(
      <Host painter={painter}>
        <Label />
      </Host>,
    );
    const host = container.firstChild;
    await act(async () => {
      update('Two');
      unmount();
    });
    expect(vi.getTimerCount()).toBe(0);
    expect(host).toHaveTextContent(/^$/);
    expect(onDisappear).toHaveBeenCalledOnce();
  });
});

describe('errors', () => {
  const error = new Error('Broken');
  const fail = () => {
    throw error;
  };
  const Throws = () => fail();
  const Key = Q.preferenceKey({ defaultValue: 0, reduce: fail });
  const culprits = {
    'a render': <Throws />,
    'a guide': (
      <VStack alignment="leading">
        <Box w={1} h={1} modifiers={[Q.alignmentGuide('leading', fail)]} />
      </VStack>
    ),
    'the default of a guide': (
      <VStack alignment={Q.HorizontalAlignment.custom(fail)}>
        <Box w={1} h={1} />
      </VStack>
    ),
    'a reader': <Q.GeometryReader>{fail}</Q.GeometryReader>,
    onAppear: <Box w={1} h={1} modifiers={[Q.onAppear(fail)]} />,
    'a reduce': (
      <VStack modifiers={[Q.onPreferenceChange(Key, () => {})]}>
        <Q.Group modifiers={[Q.preference(Key, 1)]}>
          <Text>a</Text>
          <Text>b</Text>
        </Q.Group>
      </VStack>
    ),
  };

  test.each(Object.keys(culprits))('a throw from %s reaches the boundary inside, once', (name) => {
    const [inner, outer] = [vi.fn(), vi.fn()];
    render(
      <Boundary onError={outer}>
        <Host>
          <Counter />
          <Boundary onError={inner} fallback={<Text>Sorry</Text>}>
            {culprits[name]}
          </Boundary>
        </Host>
      </Boundary>,
    );
    press('Count 0');
    expect(document.body).toHaveTextContent('Count 1Sorry');
    expect([inner.mock.calls, outer.mock.calls]).toEqual([[[error]], []]);
    expect(takeMessages()).toEqual(['Error: Broken']);
  });

  test.each(Object.keys(culprits))(
    'a throw from %s reaches the boundary outside, and other Hosts go on',
    (name) => {
      const onError = vi.fn();
      render(
        <>
          <Host>
            <Counter />
          </Host>
          <Boundary onError={onError} fallback="Sorry">
            <Host>{culprits[name]}</Host>
          </Boundary>
        </>,
      );
      press('Count 0');
      expect(document.body).toHaveTextContent('Count 1Sorry');
      expect(onError.mock.calls).toEqual([[error]]);
      expect(takeMessages()).toHaveLength(1);
    },
  );
});
