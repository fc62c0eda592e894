import type { FragmentInstance } from 'react';
import { focusablesIn, hasFocus } from '../interaction/index.js';
import { Layer } from '../layout/index.js';
import { keyOfElement } from '../paint/index.js';
import { ViewNode, nodeOf, type Tree } from '../tree/index.js';

/** The parts of React's record of an element that lead to the nodes in it. */
export interface FragmentFiber {
  readonly stateNode: unknown;
  readonly child: FragmentFiber | null;
  readonly sibling: FragmentFiber | null;
  readonly return: FragmentFiber | null;
}

type Observer = IntersectionObserver | ResizeObserver;
type Listening = Parameters<FragmentInstance['addEventListener']>;

function nodesIn(fiber: FragmentFiber, found = new Set<ViewNode>()): Set<ViewNode> {
  for (let child = fiber.child; child; child = child.sibling) {
    if (child.stateNode instanceof ViewNode) found.add(child.stateNode);
    else nodesIn(child, found);
  }
  return found;
}

function treeAround({ stateNode, return: outer }: FragmentFiber): Tree | undefined {
  const node = (stateNode as { containerInfo?: unknown } | null)?.containerInfo ?? stateNode;
  return node instanceof ViewNode ? node.tree : outer ? treeAround(outer) : undefined;
}

const isWithin = (node: ViewNode | undefined, nodes: ReadonlySet<ViewNode>): boolean =>
  node !== undefined && (nodes.has(node) || isWithin(node.parent, nodes));

const captures = ([, , options]: Listening) =>
  typeof options === 'object' ? options.capture === true : options === true;

const isSameListening = (a: Listening, b: Listening) =>
  a[0] === b[0] && a[1] === b[1] && captures(a) === captures(b);

/** What a ref on a Fragment holds. It acts on the outermost elements that its views are painted as. */
export class ViewFragment implements FragmentInstance {
  private readonly observers = new Set<Observer>();
  private listeners: Listening[] = [];
  /** The elements that have the observers and the listeners. */
  private attached: readonly Element[] = [];
  private stopFollowing: (() => void) | undefined;
  private readonly tree: Tree | undefined;

  constructor(public fiber: FragmentFiber) {
    this.tree = treeAround(fiber);
  }

  focus(options?: FocusOptions): void {
    this.focusAt(0, options);
  }

  focusLast(options?: FocusOptions): void {
    this.focusAt(-1, options);
  }

  blur(): void {
    this.focusable.find(hasFocus)?.blur();
  }

  observeUsing(observer: Observer): void {
    this.observers.add(observer);
    for (const element of this.attached) observer.observe(element);
    this.follow();
  }

  unobserveUsing(observer: Observer): void {
    this.observers.delete(observer);
    for (const element of this.attached) observer.unobserve(element);
    this.follow();
  }

  addEventListener(...listening: Listening): void {
    if (!this.listeners.some((each) => isSameListening(each, listening)))
      this.listeners.push(listening);
    for (const element of this.attached) element.addEventListener(...listening);
    this.follow();
  }

  removeEventListener(...listening: Listening): void {
    this.listeners = this.listeners.filter((each) => !isSameListening(each, listening));
    for (const element of this.attached) element.removeEventListener(...listening);
    this.follow();
  }

  /** The fragment's own listeners hear it once, and it bubbles from where its elements are. */
  dispatchEvent(event: Event): boolean {
    const parent = this.elements[0]?.parentElement ?? this.tree?.page.element;
    if (!parent) return true;
    const target = parent.appendChild(parent.ownerDocument.createTextNode(''));
    for (const listening of this.listeners) target.addEventListener(...listening);
    const result = target.dispatchEvent(event);
    target.remove();
    return result;
  }

  getClientRects(): DOMRect[] {
    return this.elements.flatMap((element) => [...element.getClientRects()]);
  }

  getRootNode(options?: GetRootNodeOptions): Document | ShadowRoot | FragmentInstance {
    return (
      (this.tree?.page.element?.getRootNode(options) as Document | ShadowRoot | undefined) ?? this
    );
  }

  scrollIntoView(alignToTop = true): void {
    this.elements.at(alignToTop ? 0 : -1)?.scrollIntoView(alignToTop);
  }

  private get elements(): Element[] {
    const nodes = nodesIn(this.fiber);
    const search = (element: Element): Element[] => {
      const key = keyOfElement(element);
      if (key instanceof Layer && isWithin(nodeOf(key), nodes)) return [element];
      return [...element.children].flatMap(search);
    };
    return [...(this.tree?.page.element?.children ?? [])].flatMap(search);
  }

  private get focusable(): HTMLElement[] {
    return this.elements.flatMap(focusablesIn);
  }

  private focusAt(index: number, options: FocusOptions | undefined): void {
    this.tree?.focus?.request(() => this.focusable.at(index), { ...options, from: 'app' });
  }

  /** Elements come and go with frames, so it looks after each for as long as anyone is listening. */
  private readonly follow = () => {
    const isWanted = this.observers.size + this.listeners.length > 0;
    const [before, now] = [new Set(this.attached), new Set(isWanted ? this.elements : [])];
    this.attached = [...now];
    for (const element of before) {
      if (now.delete(element)) continue;
      for (const observer of this.observers) observer.unobserve(element);
      for (const listening of this.listeners) element.removeEventListener(...listening);
    }
    for (const element of now) {
      for (const observer of this.observers) observer.observe(element);
      for (const listening of this.listeners) element.addEventListener(...listening);
    }
    // React cuts a removed fiber off from its parent.
    const isLive = isWanted && this.fiber.return !== null;
    if (isLive) this.stopFollowing ??= this.tree?.shown.subscribe(this.follow);
    else {
      this.stopFollowing?.();
      this.stopFollowing = undefined;
    }
  };
}

const nothing = () => undefined;

export const fragmentConfig = {
  createFragmentInstance: (fiber: FragmentFiber) => new ViewFragment(fiber),
  updateFragmentInstanceFiber(fiber: FragmentFiber, instance: ViewFragment) {
    instance.fiber = fiber;
  },
  // A new node has no element before the next frame.
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
};
