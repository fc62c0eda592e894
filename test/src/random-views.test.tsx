import { render } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { layout } from 'quoin/testing';
import { takeMessages } from '../support/console.ts';
import {
  applyEdit,
  arbitraryEdit,
  arbitraryView,
  emptyTree,
  RandomView,
} from '../support/random-views.tsx';
import { HOSTILE, of, TAME } from '../support/random/arguments.ts';
import { allKinds, layoutKinds } from '../support/random/kinds.tsx';
import { allModifiers, layoutModifiers } from '../support/random/modifiers.tsx';
import { runs } from '../support/runs.ts';
import { PAINTERS } from '../support/views.tsx';

const layoutView = (number) => arbitraryView(layoutKinds(number), layoutModifiers(number));
const anyView = (number, isPresented) =>
  arbitraryView(allKinds(number), allModifiers(number, isPresented));
const side = fc.option(fc.integer({ min: 0, max: 400 }), { nil: undefined });

/** The exports that the generator does not name, and why. */
const EXEMPT = {
  'is around every tree': ['Host'],
  'is around the children of a TabView': ['Tab', 'TabSection'],
  'only describes a part of a Table': ['TableColumn'],
  'is refused outside a list, a stack or a scroll view': [
    'navigationDestination',
    'onDelete',
    'onMove',
    'scrollTransition',
    'ToolbarTitleMenu',
  ],
  'makes an argument, which is made once': [
    'iconSet',
    'svgIcon',
    'Animation',
    'Transition',
    'Path',
    'layoutValueKey',
    'preferenceKey',
    'textAttributeKey',
    'transferType',
  ],
  'is neither a view nor a modifier': [
    'fontMetrics',
    'measureText',
    'ready',
    'registerFont',
    'renderImage',
    'sortedUsing',
    'textPath',
    'withAnimation',
  ],
};

test('the generator makes every view and every modifier', () => {
  const made = fc.sample(anyView(TAME), { seed: 1, numRuns: 4000, unbiased: true });
  const names = new Set([
    ...made.map(({ kind }) => kind[0]),
    ...fc.stringify(made).match(/\w+(?=\()/g),
    ...Object.values(EXEMPT).flat(),
  ]);
  const isMissing = (name) =>
    typeof Q[name] === 'function' && !/^use[A-Z]/.test(name) && !names.has(name);
  expect(Object.keys(Q).filter(isMissing)).toEqual([]);
});

/** Hostile numbers are warned of. Nothing else may be, and layout must come to rest. */
function expectOnlyWarnings() {
  const isAlarming = (message) => !message.startsWith('Quoin: ') || message.includes('rounds');
  expect(takeMessages().filter(isAlarming)).toEqual([]);
}

function expectFreshAfterEdits(edits, proposal, every) {
  let tree = emptyTree();
  const live = layout(<RandomView node={tree} />, proposal);
  edits.forEach((each, index) => {
    tree = applyEdit(tree, each, index + 1);
    live.rerender(<RandomView node={tree} />);
    if (index % every !== every - 1) return;
    const fresh = layout(<RandomView node={tree} />, proposal);
    const description = live.describe();
    expect(description).toBe(fresh.describe());
    expect(description).not.toContain('NaN');
    fresh.unmount();
  });
  live.unmount();
  expectOnlyWarnings();
}

describe('after any edits, the layout equals a fresh one and holds no NaN', () => {
  test.each([
    ['layout views', layoutView(TAME)],
    ['layout views with hostile numbers', layoutView(HOSTILE)],
    // Presentations lie in the order in which they came, which a fresh layout cannot know.
    ['all views', anyView(TAME, of(false))],
    ['all views with hostile numbers', anyView(HOSTILE, of(false))],
  ])('%s', (_, view) => {
    const edits = fc.array(arbitraryEdit(view), { minLength: 15, maxLength: 30 });
    const property = fc.property(edits, side, side, (list, width, height) =>
      expectFreshAfterEdits(list, { width, height }, 5),
    );
    fc.assert(property, runs(15));
  });

  test('over 1,000 inserts, moves, changes and removals', () => {
    const edits = fc.sample(arbitraryEdit(layoutView(TAME)), { seed: 7, numRuns: 1000 });
    expectFreshAfterEdits(edits, { width: 390, height: 844 }, 50);
  });
});

test.each(PAINTERS)('hostile numbers never reach the styles of the %s painter', (painter) => {
  const edits = fc.array(arbitraryEdit(anyView(HOSTILE)), { minLength: 15, maxLength: 20 });
  const property = fc.property(edits, (list) => {
    const tree = list.reduce((node, each, index) => applyEdit(node, each, index + 1), emptyTree());
    // A style that holds NaN is dropped, so the calls are read and not the elements.
    const styles = vi.spyOn(CSSStyleDeclaration.prototype, 'setProperty');
    const { container, unmount } = render(
      <Q.Host painter={painter} width={300} height={400}>
        <RandomView node={tree} />
      </Q.Host>,
    );
    const written = [...styles.mock.calls.map(String), container.innerHTML];
    styles.mockRestore();
    unmount();
    expect(written.length).toBeGreaterThan(1);
    expect(written.filter((text) => /NaN|Infinity/.test(text))).toEqual([]);
    expectOnlyWarnings();
  });
  fc.assert(property, runs(10));
});

test('after any edits, the elements that are painted equal those of a fresh Host', () => {
  const host = (tree, width) => (
    <Q.Host width={width}>
      <RandomView node={tree} />
    </Q.Host>
  );
  const snapshot = (element) => ({
    name: element.nodeName,
    text: element.nodeValue,
    style:
      element.style &&
      [...Array.from(element.style)]
        .sort()
        .map((name) => `${name}:${element.style.getPropertyValue(name)}`),
    children: [...element.childNodes].map(snapshot),
  });
  let tree = emptyTree();
  const live = render(host(tree, 300));
  fc.sample(arbitraryEdit(layoutView(TAME)), { seed: 3, numRuns: 120 }).forEach((each, index) => {
    tree = applyEdit(tree, each, index + 1);
    live.rerender(host(tree, 300 + (index % 7)));
    if (index % 10 !== 9) return;
    const fresh = render(host(tree, 300 + (index % 7)));
    expect(snapshot(live.container)).toEqual(snapshot(fresh.container));
    fresh.unmount();
  });
  expectOnlyWarnings();
});
