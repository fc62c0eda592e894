import { useInsertionEffect, useState, type ComponentType, type ReactElement } from 'react';
import { isSameSnapshot, snapshotOf, type ModifierSnapshot } from './modifier-snapshot.js';
import type { ViewProps } from './modifier.js';

type Props = ViewProps & Partial<Record<string, unknown>>;
type Handler = (...args: unknown[]) => unknown;

const isHandler = (name: string, value: unknown) =>
  typeof value === 'function' && name.startsWith('on');

const isPrimitive = (value: unknown) => Object(value) !== value;

/** Longer ones would cost more to compare than they save. */
const MOST_ENTRIES = 50;

/** As a range is, and most lists of options. */
const isShortList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= MOST_ENTRIES && value.every(isPrimitive);

/** Stands for any handler, since one is as good as another until it is called. */
const HANDLER = {};

/** Gives `undefined` where a prop could change inside, or give another result, and still be the same one. */
function snapshotOfProps(props: Props): ModifierSnapshot | undefined {
  const parts: unknown[] = [];
  for (const name in props) {
    const value = props[name];
    if (name === 'modifiers') continue;
    if (isHandler(name, value)) parts.push(name, HANDLER);
    else if (isPrimitive(value)) parts.push(name, value);
    else if (isShortList(value)) parts.push(name, Array, value.length, ...value);
    else return undefined;
  }
  if (props.modifiers) parts.push(...snapshotOf(props.modifiers));
  return parts;
}

class ElementCache {
  private last: { snapshot: ModifierSnapshot; element: ReactElement } | undefined = undefined;

  constructor(private committed: Props) {}

  commit(props: Props): void {
    this.committed = props;
  }

  elementFor(View: ComponentType<ViewProps>, props: Props): ReactElement {
    const snapshot = snapshotOfProps(props);
    if (!snapshot) return <View {...props} />;
    if (this.last && isSameSnapshot(snapshot, this.last.snapshot)) return this.last.element;
    const stable = { ...props };
    for (const name in props) {
      if (isHandler(name, props[name]))
        stable[name] = (...args: unknown[]) =>
          (this.committed[name] as Handler | undefined)?.(...args);
    }
    this.last = { snapshot, element: <View {...stable} /> };
    return this.last.element;
  }
}

/**
 * A view's element. It is the same as last time if only handlers are new, and so React skips the view:
 * a form renders again for each change, but only one of its controls has to. The newest handlers are called.
 */
export function useStableElement(View: ComponentType<ViewProps>, props: ViewProps): ReactElement {
  const [cache] = useState(() => new ElementCache(props as Props));
  useInsertionEffect(() => cache.commit(props as Props));
  return cache.elementFor(View, props as Props);
}
