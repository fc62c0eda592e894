import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hostConfig } from '../../../renderer/reconciler/host-config.ts';

const folder = path.dirname(createRequire(import.meta.url).resolve('react-reconciler'));

/** What the reconciler calls only if a `supports…` flag, which Quoin leaves off, is on. */
const BEHIND_A_FLAG = [
  /[Hh]ydrat|SuspenseInstance|FormStateMarker|(Suspense|Activity)Boundary/,
  /Hoistable|Resource|Singleton/,
  /^clone(Hidden)?(Text)?Instance$|ChildSet|ContainerChildren/,
  /^(findFiberRoot|getBoundingRect|getTextContent|isHiddenSubtree)$/,
  /^(matchAccessibilityRole|setFocusIfFocusable|setupIntersectionObserver)$/,
];

test.each(['development', 'production'])(
  'every method that the %s reconciler calls exists',
  (build) => {
    const source = readFileSync(`${folder}/cjs/react-reconciler.${build}.js`, 'utf8');
    const called = [...source.matchAll(/(\w+) =\s+\$\$\$config\.(\w+)/g)]
      .filter(([, local]) => new RegExp(`\\b${local}(\\(|\\.bind)`).test(source))
      .map(([, , name]) => name)
      .filter((name) => !BEHIND_A_FLAG.some((pattern) => pattern.test(name)));
    expect(called.length).toBeGreaterThan(50);
    expect(called.filter((name) => typeof hostConfig[name] !== 'function')).toEqual([]);
  },
);

test('a React that the reconciler does not fit gives an error with both versions', async () => {
  vi.resetModules();
  onTestFinished(() => vi.doUnmock('react'));
  vi.doMock('react', async (original) => ({ ...(await original()), version: '18.3.1' }));
  const { ready } = await import('../../../src/ready.ts');
  await expect(ready()).rejects.toThrow(/fits React 19\.3.*has React 18\.3\.1/);
});
