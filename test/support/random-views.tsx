// Random view trees as plain data, and random edits to them, for property tests.
import fc from 'fast-check';
import { Activity, createElement, memo } from 'react';
import * as Q from 'quoin';

const Custom = Q.VerticalAlignment.custom((d) => d.height / 3);
const GUIDES = { half: (d) => d.width / 2, fixed: () => 7, custom: (d) => d.guide(Custom) };
const WORDS = 'a of the quick brown supercalifragilistic AVATAR 12:30 – fox,'.split(' ');

const of = (...values) => fc.constantFrom(...values);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const call = (name, ...args) => fc.tuple(typeof name === 'string' ? of(name) : name, ...args);
const alignment = of('center', 'topLeading', 'bottom', 'trailingLastTextBaseline');
const axes = of('horizontal', 'vertical', 'both');

/** A layout of one's own, which hands its subviews to a built-in one in reverse. */
const flow = Q.hFlowLayout();
const reversed = {
  sizeThatFits: (proposal, subviews) => flow.sizeThatFits(proposal, subviews.toReversed()),
  placeSubviews: (bounds, proposal, subviews) =>
    flow.placeSubviews(bounds, proposal, subviews.toReversed()),
};
const layout = of(
  Q.hStackLayout(),
  Q.vStackLayout(),
  Q.zStackLayout(),
  Q.vMasonryLayout(),
  reversed,
);

export const TAME = fc.integer({ min: 0, max: 400 }).map((n) => n / 4);

/** `length` makes every number that a view or a modifier is given. */
export function arbitraryViews(length = TAME) {
  const modifier = fc.oneof(
    call('padding', length),
    call('frame', record({ width: maybe(length), height: maybe(length), alignment })),
    call(
      'frame',
      record({ minHeight: maybe(length), maxWidth: fc.oneof(length, of(Infinity)), alignment }),
    ),
    call('fixedSize', record({ horizontal: fc.boolean(), vertical: fc.boolean() })),
    call('aspectRatio', record({ ratio: maybe(of(0.5, 2)), contentMode: of('fit', 'fill') })),
    call('layoutPriority', of(-1, 1)),
    call('offset', record({ x: length })),
    call('position', record({ x: length, y: length })),
    call('zIndex', of(-1, 2)),
    call('opacity', of(0.5, 1)),
    call('border', of('red')),
    call('font', of('title', 'caption')),
    call('lineLimit', of(1, 2)),
    call('environment', of('layoutDirection'), of('leftToRight', 'rightToLeft')),
    call('alignmentGuide', of('leading', 'top', 'custom'), of(...Object.keys(GUIDES))),
    call('gridCellColumns', of(2, 3)),
    call('gridCellAnchor', of('top', { x: 0.25, y: 1 })),
    call('gridColumnAlignment', of('leading', 'trailing')),
    call('gridCellUnsizedAxes', axes),
    call('flex', record({ grow: maybe(length), shrink: maybe(length), basis: maybe(length) })),
    call(of('overlay', 'background'), of('Divider', 'Spacer', 'Circle')),
  );
  const spacing = maybe(length);
  const words = fc.array(of(...WORDS), { maxLength: 8 }).map((list) => list.join(' '));
  const spacings = { horizontalSpacing: spacing, verticalSpacing: spacing };
  const tracks = of(1, 3, { minimum: 40 });
  const container = fc.oneof(
    call('Grid', record({ alignment, ...spacings })),
    call('GridRow', record({ alignment: maybe(of('top', 'firstTextBaseline', 'custom')) })),
    call('ViewThatFits', record({ axes })),
    call('Layout', record({ layout })),
    call('LayoutThatFits', record({ axes, layouts: fc.tuple(layout, layout) })),
    call(of('HFlow', 'VFlow'), record({ alignment, justified: fc.boolean(), ...spacings })),
    call(of('HMasonry', 'VMasonry'), record({ rows: tracks, columns: tracks, ...spacings })),
    call(
      'Flex',
      record({
        direction: of('row', 'column'),
        wrap: fc.boolean(),
        gap: spacing,
        justify: of('start', 'end', 'spaceAround'),
        align: of('stretch', 'center', 'baseline'),
      }),
    ),
  );
  const kind = fc.oneof(
    { weight: 3, arbitrary: container },
    call('VStack', record({ spacing, alignment: of('leading', 'center', 'trailing') })),
    call(
      'HStack',
      record({ spacing, alignment: of('top', 'center', 'firstTextBaseline', 'custom') }),
    ),
    call('ZStack', record({ alignment })),
    call(of('Group', 'Button', 'GeometryReader'), record({})),
    call('Text', record({ children: words })),
    call(of('Spacer', 'Divider', 'Rectangle', 'Circle'), record({})),
  );
  const view = record({ kind, modifiers: fc.array(modifier, { maxLength: 3 }) });
  const pick = fc.nat();
  const edit = fc.oneof(
    { weight: 3, arbitrary: call('insert', pick, pick, view) },
    call('change', pick, pick, view),
    call('modify', pick, pick, view),
    call('move', pick, pick),
    call('remove', pick, pick),
    call('hide', pick),
  );
  return { edit };
}

const LEAVES = new Set(['Text', 'Spacer', 'Divider', 'Rectangle', 'Circle']);

export const emptyTree = () => ({ key: 0, kind: ['VStack', {}], modifiers: [], children: [] });

export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** A copy of the tree with one edit. What the edit does not touch stays the same object. */
export function applyEdit(tree, [verb, which, where, view], key) {
  const isAboutChildren = ['insert', 'move', 'remove'].includes(verb);
  const nodes = nodesOf(tree).filter(({ kind }) => !isAboutChildren || !LEAVES.has(kind[0]));
  const target = nodes[which % nodes.length];
  const { children } = target;
  const index = where % (children.length + 1);
  const change = {
    insert: () => ({ children: children.toSpliced(index, 0, { key, children: [], ...view }) }),
    remove: () => ({ children: children.toSpliced(index, 1) }),
    move: () => ({ children: [...children.slice(index), ...children.slice(0, index)] }),
    modify: () => ({ modifiers: view.modifiers }),
    change: () =>
      LEAVES.has(view.kind[0]) === LEAVES.has(target.kind[0]) ? { kind: view.kind } : {},
    hide: () => ({ isHidden: target !== tree && !target.isHidden }),
  }[verb]();
  const rebuild = (node) => {
    if (node === target) return { ...node, ...change };
    return nodesOf(node).includes(target)
      ? { ...node, children: node.children.map(rebuild) }
      : node;
  };
  return rebuild(tree);
}

function toModifier([name, ...args]) {
  if (name === 'alignmentGuide')
    return Q[name](args[0] === 'custom' ? Custom : args[0], GUIDES[args[1]]);
  if (name === 'overlay' || name === 'background') return Q[name](createElement(Q[args[0]]));
  return Q[name](...args);
}

/** Memoized, so that an edit reaches the engine as the small change that it is. */
export const RandomView = memo(function RandomView({ node }) {
  const [type, { alignment, ...props }] = node.kind;
  const children = node.children.map((child) => <RandomView key={child.key} node={child} />);
  const content = type === 'GeometryReader' ? () => children : children;
  const view = createElement(Q[type], {
    children: content,
    ...props,
    alignment: alignment === 'custom' ? Custom : alignment,
    modifiers: node.modifiers.map(toModifier),
  });
  return <Activity mode={node.isHidden ? 'hidden' : 'visible'}>{view}</Activity>;
});
