// Random view trees, and random edits to them, for property tests.
import fc from 'fast-check';
import { Activity, createElement, memo } from 'react';
import * as Q from 'quoin';
import { of, record } from './random/arguments.ts';

/** One view without its children, of one of these kinds and with some of these modifiers. */
export const arbitraryView = (kinds, modifiers) =>
  record({
    kind: fc.oneof(...kinds),
    modifiers: fc.array(fc.oneof(...modifiers), { maxLength: 3 }),
  });

export function arbitraryEdit(view) {
  const pick = fc.nat();
  return fc.oneof(
    { weight: 3, arbitrary: fc.tuple(of('insert'), pick, pick, view) },
    fc.tuple(of('change'), pick, pick, view),
    fc.tuple(of('modify'), pick, pick, view),
    fc.tuple(of('move'), pick, pick),
    fc.tuple(of('remove'), pick, pick),
    fc.tuple(of('hide'), pick),
  );
}

const isLeaf = ([, props]) => 'children' in props;

export const emptyTree = () => ({ key: 0, kind: ['VStack', {}], modifiers: [], children: [] });

export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** A copy of the tree with one edit. What the edit does not touch stays the same object. */
export function applyEdit(tree, [verb, which, where, view], key) {
  const isAboutChildren = ['insert', 'move', 'remove'].includes(verb);
  const nodes = nodesOf(tree).filter(({ kind }) => !isAboutChildren || !isLeaf(kind));
  const target = nodes[which % nodes.length];
  const { children } = target;
  const index = where % (children.length + 1);
  const change = {
    insert: () => ({ children: children.toSpliced(index, 0, { key, children: [], ...view }) }),
    remove: () => ({ children: children.toSpliced(index, 1) }),
    move: () => ({ children: [...children.slice(index), ...children.slice(0, index)] }),
    modify: () => ({ modifiers: view.modifiers }),
    change: () => (isLeaf(view.kind) === isLeaf(target.kind) ? { kind: view.kind } : {}),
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

/** The props by which a view takes its children. */
function holding(type, children) {
  if (type.endsWith('Reader')) return { children: () => children };
  if (type === 'ForEach') return { data: children, id: ({ key }) => key, children: (each) => each };
  if (type !== 'TabView') return { children };
  const tab = (child) => (
    <Q.Tab key={child.key} value={child.key} label={child.key}>
      {child}
    </Q.Tab>
  );
  const [first, ...rest] = children.map(tab);
  const tabs = (
    <>
      {first}
      <Q.TabSection header="More">{rest}</Q.TabSection>
    </>
  );
  return { value: children[0]?.key, children: tabs };
}

/** A Host keeps its layer for presentations once it has one, so every tree starts with it. */
const AT_THE_ROOT = [
  Q.equalSizeContainer(),
  Q.alert('Never shown', { isPresented: false, onDismiss: () => undefined }),
];

/** Memoized, so that an edit reaches the engine as the small change that it is. */
export const RandomView = memo(function RandomView({ node }) {
  const [type, props] = node.kind;
  const children = node.children.map((child) => <RandomView key={child.key} node={child} />);
  const modifiers = [props.modifiers, node.modifiers];
  const view = createElement(Q[type], { ...holding(type, children), ...props, modifiers });
  const placed = type === 'NavigationLink' ? <Q.NavigationStack>{view}</Q.NavigationStack> : view;
  if (node.key === 0) return <Q.VStack modifiers={AT_THE_ROOT}>{placed}</Q.VStack>;
  return <Activity mode={node.isHidden ? 'hidden' : 'visible'}>{placed}</Activity>;
});
