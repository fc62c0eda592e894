import { Fragment, type ReactElement, type ReactNode } from 'react';
import { show } from '../../renderer/values/index.js';
import { checkIdentity, defaultIdentity, uniqueKeys, type Identity } from '../core/identity.js';
import { useModifiedScope } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { ScopeContext, useScope } from '../core/scope.js';
import { hasScrollReaderKey } from './group-layers.js';
import { LazyRows, rowsAt } from './rows.js';

export interface ForEachProps<Item> extends ViewProps {
  data: readonly Item[];
  /**
   * Tells the items apart, so that a row keeps its state when it moves.
   * @default the item itself if it is a string or a number, else its `id`
   */
  id?: (item: Item, index: number) => Identity;
  /**
   * What typing finds an item's row by, in a List with `listSelection`.
   * @default the words of its row
   */
  typeSelectEquivalent?: (item: Item) => string;
  children: (item: Item, index: number) => ReactNode;
}

/**
 * Makes views from data. They are laid out by the container around it, and each gets its modifiers.
 * In a lazy container, it builds only the rows near the screen.
 * @example <ForEach data={people} id={(p) => p.email}>{(p) => <Text>{p.name}</Text>}</ForEach>
 */
export function ForEach<Item>(props: ForEachProps<Item>): ReactElement {
  const { data, id, children, modifiers, typeSelectEquivalent } = props;
  const { environment, isLazy } = useScope('<ForEach>');
  const check = environment.checks.forView('ForEach');
  const given: unknown = data;
  if (!Array.isArray(given)) throw check.error(`data is ${show(data)}`, 'Pass an array.');
  const build = check.callback('children', children);
  const identify = check.callback('id', id ?? defaultIdentity);
  const idAt = (index: number) => checkIdentity(identify(data[index] as Item, index), check);
  if (typeSelectEquivalent !== undefined)
    check.callback('typeSelectEquivalent', typeSelectEquivalent);
  const source = { data, idAt, build, environment, check, modifiers, typeSelectEquivalent };

  const inner = useModifiedScope('ForEach', modifiers);
  let rows: ReactNode;
  if (isLazy) rows = <LazyRows source={source} />;
  else if (inner.environment.get(hasScrollReaderKey)) rows = rowsAt(source, [...data.keys()]);
  else {
    const keyOf = uniqueKeys(check);
    rows = data.map((item, i) => <Fragment key={keyOf(idAt(i))}>{build(item, i)}</Fragment>);
  }
  return <ScopeContext value={inner}>{rows}</ScopeContext>;
}
