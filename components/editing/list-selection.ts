import { show, type Check } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import type { Identity } from '../core/identity.js';
import type { InferredFrom } from '../core/inferred-from.js';
import { defineModifier, modifier, type Modifier } from '../core/modifier.js';
import { optionalHandler } from '../events/gesture.js';
import { columnKey, isEditingKey, selectingKey } from '../lists/keys.js';
import { SelectLayer } from './select-layer.js';
import { SelectionBinding, type SelectionValue } from './selection-binding.js';

interface RowActions<Id extends Identity> {
  /** Called on a double click or a double tap on a row, and on Enter. Not in `editMode`. */
  onPrimaryAction?: (id: Id) => void;
}

/** One row, or with a set, any number of them. */
export type ListSelectionOptions<Id extends Identity> = RowActions<Id> &
  (
    | { value: Id | null | undefined; onChange: (value: Id) => void }
    | { value: ReadonlySet<Id>; onChange: (value: Set<Id>) => void }
  );

/* eslint-disable @typescript-eslint/unified-signatures -- With the union alone, an inline handler gets no types. */
interface ListSelection {
  <Id extends Identity>(
    options: RowActions<Id> & { value: ReadonlySet<Id>; onChange: (value: Set<Id>) => void },
  ): Modifier;
  <Id extends Identity>(
    options: InferredFrom<
      { value: Id | null | undefined },
      RowActions<Id> & { onChange: (value: Id) => void }
    >,
  ): Modifier;
  <Id extends Identity>(options: ListSelectionOptions<Id>): Modifier;
}
/* eslint-enable @typescript-eslint/unified-signatures */

/**
 * Lets rows of the List inside be selected, by a tap, with the arrow keys or by typing. A row is
 * identified by its item's id, or by its modifier `id`.
 * With a set, Shift and Command add rows, as does a tap in `editMode`.
 * @example <List modifiers={[listSelection({ value: openId, onChange: setOpenId })]}>…</List>
 */
export const listSelection: ListSelection = defineModifier(
  'listSelection',
  <Id extends Identity>(chain: Chain, options: ListSelectionOptions<Id>) => {
    const { check } = chain;
    const { value, onChange, onPrimaryAction } = check.options(options, [
      'value',
      'onChange',
      'onPrimaryAction',
    ]);
    checkSelection('value', value, check);
    bindSelection(
      chain,
      value,
      check.callback('onChange', onChange),
      optionalHandler('onPrimaryAction', onPrimaryAction, check),
    );
  },
);

export function checkSelection(name: string, value: unknown, check: Check): void {
  const given = value ?? '';
  if (typeof given !== 'string' && typeof given !== 'number' && !(given instanceof Set))
    throw check.error(`${name} is ${show(value)}`, 'Pass an id, null, or a Set of ids.');
}

/** Without `onChange`, the rows inside only take the focus. */
export function bindSelection(
  chain: Chain,
  value: SelectionValue,
  onChange: ((value: never) => void) | undefined,
  onPrimaryAction: ((id: never) => void) | undefined,
): void {
  const column = onChange ? chain.environment.get(columnKey) : null;
  const binding = new SelectionBinding(value, onChange, onPrimaryAction, column);
  const row = modifier('listSelection', (inner) =>
    inner.wrap(SelectLayer, { binding, isEditing: inner.environment.get(isEditingKey) }),
  );
  chain.inherit(selectingKey, {
    row,
    mode: binding.canSelect ? (binding.isMultiple ? 'many' : 'one') : 'none',
    value: () => value,
    choose: (id) => binding.choose(id),
  });
}

/** Gives a row the focus and the keys of a selectable one, and no selection. */
export const focusableRow = defineModifier('listSelection', (chain) => {
  const binding = new SelectionBinding(null, undefined, undefined, null);
  chain.wrap(SelectLayer, { binding, isEditing: false });
});
