import { act } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { ForEach, Group, HStack, overlay, padding, Text, VStack } from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { Box, frames } from '../../support/views.tsx';

function spy() {
  const mounts = [];
  function Probe({ name }) {
    useEffect(() => void mounts.push(name), [name]);
    return <Box w={10} h={10} />;
  }
  return { mounts, Probe };
}

test('the first modifier is innermost, lists nest, and falsy entries are skipped', () => {
  const card = [padding(5), Q.frame({ width: 50 })];
  const result = layout(
    <Box id="a" w={10} h={10} modifiers={[false, card, null, 0, '', padding(1)]} />,
  );
  expect(frames(result, 'a')).toEqual({ a: [21, 6, 10, 10] });
});

test('adding and removing modifiers keeps the state of children and of overlays', () => {
  const { mounts, Probe } = spy();
  const badge = overlay(<Probe name="badge" />);
  const view = (own, shared) => (
    <Group modifiers={shared}>
      <VStack modifiers={own}>
        <Probe name="child" />
      </VStack>
    </Group>
  );
  const result = layout(view([badge]));
  result.rerender(
    view([Q.background(<Q.Circle />), overlay(<Q.Circle />), badge, Q.font('title')]),
  );
  result.rerender(
    view([Q.environment('colorScheme', 'dark'), badge], [padding(), overlay(<Q.Circle />)]),
  );
  result.rerender(view([]));
  expect(mounts).toEqual(['child', 'badge']);
});

describe('Group', () => {
  test('it gives its modifiers to each view, also through a component, and no further down', () => {
    const Pair = () => (
      <>
        <Box id="a" w={10} h={10} />
        <VStack>
          <Box id="b" w={10} h={10} />
        </VStack>
      </>
    );
    const result = layout(
      <HStack spacing={0}>
        <Group modifiers={[padding(2)]}>
          <Pair />
        </Group>
      </HStack>,
    );
    expect(frames(result, 'a', 'b')).toEqual({ a: [2, 2, 10, 10], b: [16, 2, 10, 10] });
  });

  test('each view gets an overlay of its own', () => {
    const { mounts, Probe } = spy();
    layout(
      <Group modifiers={[overlay(<Probe name="x" />)]}>
        <Text>a</Text>
        <Text>b</Text>
      </Group>,
    );
    expect(mounts).toEqual(['x', 'x']);
  });
});

describe('the environment', () => {
  test('a value reaches the components and the overlays inside the modifier, and no others', () => {
    const seen = {};
    const Reader = ({ name }) => void (seen[name] = Q.useEnvironment('colorScheme'));
    const dark = Q.environment('colorScheme', 'dark');
    layout(
      <VStack>
        <VStack
          modifiers={[overlay(<Reader name="inner" />), dark, overlay(<Reader name="outer" />)]}
        >
          <Reader name="child" />
        </VStack>
        <Group modifiers={[dark]}>
          <Reader name="grouped" />
        </Group>
      </VStack>,
    );
    expect(seen).toEqual({ inner: 'dark', child: 'dark', grouped: 'dark', outer: 'light' });
  });
});

describe('ForEach', () => {
  test('rows keep their state when they move', () => {
    const { mounts, Probe } = spy();
    const list = (data) => (
      <VStack>
        <ForEach data={data}>{({ id }) => <Probe name={id} />}</ForEach>
      </VStack>
    );
    layout(list([{ id: 'a' }, { id: 'b' }])).rerender(
      list([{ id: 'c' }, { id: 'b' }, { id: 'a' }]),
    );
    expect(mounts).toEqual(['a', 'b', 'c']);
  });

  test('a repeated id warns, and loses no row', () => {
    const list = (
      <VStack spacing={0}>
        <ForEach data={[1, 1, '1']}>{() => <Box w={1} h={10} />}</ForEach>
      </VStack>
    );
    expect(layout(list).size.height).toBe(30);
    expect(takeMessages()).toEqual([
      expect.stringMatching(/<ForEach>: the id 1 is used by more than one/),
    ]);
  });
});

describe('onAppear and onDisappear', () => {
  test('each is called once, whatever modifiers come and go beside it', () => {
    const events = [];
    const log = (event) => () => events.push(event);
    const view = (isPadded) => (
      <Box
        w={1}
        h={1}
        modifiers={[
          isPadded && Q.onAppear(log('late')),
          Q.onAppear(log('in')),
          isPadded ? [padding(), padding()] : [0, 0],
          Q.onDisappear(log('out')),
        ]}
      />
    );
    const result = layout(view(false));
    result.rerender(view(true));
    result.unmount();
    expect(events).toEqual(['in', 'late', 'out']);
  });
});

test('layout() follows state that effects and act set', () => {
  let setWidth;
  function Growing() {
    const [width, set] = useState(1);
    setWidth = set;
    useEffect(() => set(20), []);
    return <Box w={width} h={1} />;
  }
  const result = layout(<Growing />);
  expect(result.size.width).toBe(20);
  act(() => setWidth(30));
  expect(result.size.width).toBe(30);
});

test('describe() prints each layer', () => {
  const result = layout(
    <HStack>
      <Q.Rectangle modifiers={[padding(2), Q.testID('r')]} />
    </HStack>,
    { width: 20 },
  );
  expect(result.describe()).toBe(
    [
      'HStack: 20×nil → 20×14 at 0, 0',
      '  testID "r": 20×14 → 20×14 at 0, 0',
      '    padding: 20×14 → 20×14 at 0, 0',
      '      Rectangle: 16×10 → 16×10 at 2, 2',
    ].join('\n'),
  );
});
