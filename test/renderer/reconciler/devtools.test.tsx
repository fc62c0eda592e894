import { expect, test, vi } from 'vitest';

test('React DevTools is told of the renderer, and of the components inside a Host', async () => {
  const renderers = [];
  const roots = new Map();
  vi.stubGlobal('__REACT_DEVTOOLS_GLOBAL_HOOK__', {
    supportsFiber: true,
    inject: (renderer) => renderers.push(renderer.rendererPackageName) - 1,
    onCommitFiberRoot: (id, root) => roots.set(renderers[id], root),
  });
  const { render } = await import('@testing-library/react');
  const { Host, Text, VStack, ready } = await import('quoin');
  await ready();
  const Greeting = () => <Text>Hello</Text>;
  render(
    <Host>
      <VStack>
        <Greeting />
      </VStack>
    </Host>,
  );

  const namesIn = (fiber) =>
    fiber ? [fiber.type?.name, ...namesIn(fiber.child), ...namesIn(fiber.sibling)] : [];
  const names = namesIn(roots.get('quoin').current);
  expect(names.filter((name) => ['VStack', 'Greeting', 'Text'].includes(name))).toEqual([
    'VStack',
    'Greeting',
    'Text',
  ]);
});
