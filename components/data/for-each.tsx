import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Check, show } from '../../renderer/values/check.js';
import { Modified } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { checkIdentity, defaultIdentity, uniqueKeys, type Identity } from './identity.js';

export interface ForEachProps<Item> extends ViewProps {
  data: readonly Item[];
  /**
   * Tells the items apart, so that a row keeps its state when it moves.
   * @default the item itself if it is a string or a number, else its `id`
   */
  id?: (item: Item, index: number) => Identity;
  children: (item: Item, index: number) => ReactNode;
}

/**
 * Makes views from data. They are laid out by the container around it, and each gets its modifiers.
 * @example <ForEach data={people} id={(p) => p.email}>{(p) => <Text>{p.name}</Text>}</ForEach>
 */
export function ForEach<Item>({ data, id, children, modifiers }: ForEachProps<Item>): ReactElement {
  const check = new Check('<ForEach>', useScope('<ForEach>').environment.warned);
  const given: unknown = data;
  if (!Array.isArray(given)) throw check.error(`data is ${show(data)}`, 'Pass an array.');
  const build = check.callback('children', children);
  const identify = check.callback('id', id ?? defaultIdentity);
  const keyOf = uniqueKeys(check);
  return (
    <Modified name="ForEach" modifiers={modifiers}>
      {data.map((item, index) => (
        <Fragment key={keyOf(checkIdentity(identify(item, index), check))}>
          {build(item, index)}
        </Fragment>
      ))}
    </Modified>
  );
}
