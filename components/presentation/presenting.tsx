import type { ReactNode } from 'react';
import type { Check } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import type { Modifier } from '../core/modifier.js';
import { asView } from '../text/text.js';
import { checkPresentation, type PresentationOptions } from './dialog.js';

/** A modifier that presents a view while a flag is set, or builds one for as long as there is an item. */
export interface Presenting<Options extends PresentationOptions> {
  <Item>(
    content: (item: Item) => ReactNode,
    options: Omit<Options, 'isPresented'> & { item: Item | null | undefined },
  ): Modifier;
  (content: ReactNode, options: Options): Modifier;
}

export type PresentedContent = ReactNode | ((item: never) => ReactNode);

/** The options of either form. */
export type AnyForm<Options extends PresentationOptions> = Omit<Options, 'isPresented'> & {
  isPresented?: boolean;
  item?: unknown;
};

/** The names of the options that say when it is presented. */
export const optionsFor = (content: PresentedContent) =>
  [typeof content === 'function' ? 'item' : 'isPresented', 'onDismiss'] as const;

/** Objects without an id cannot be told apart from changed copies of themselves. */
function keyOf(item: unknown): string | undefined {
  const id = typeof item === 'object' && item !== null && 'id' in item ? item.id : item;
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;
}

/** What is to be shown now. Another key means another presentation. */
export function resolvePresented(
  content: PresentedContent,
  options: AnyForm<PresentationOptions>,
  check: Check,
) {
  const { item, onDismiss } = options;
  if (typeof content !== 'function') {
    checkPresentation(options as PresentationOptions, check);
    return { isPresented: options.isPresented === true, key: undefined, view: asView(content) };
  }
  check.callback('onDismiss', onDismiss);
  const view = <Built build={(from: never) => asView(content(from))} from={item as never} />;
  return { isPresented: item !== null && item !== undefined, key: keyOf(item), view };
}
