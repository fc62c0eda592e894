import { show } from '../../renderer/values/index.js';
import { type Identity } from '../core/identity.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { columnKey, isEditingKey, selectingKey } from '../lists/keys.js';
import { SelectLayer } from './select-layer.js';
import { Selection } from './selection.js';

/** One row, or with a set, any number of them. */
export type ListSelectionOptions<Id extends Identity> =
  | { value: Id | null | undefined; onChange: (value: Id) => void }
  | { value: ReadonlySet<Id>; onChange: (value: Set<Id>) => void };

/**
 * Lets rows of the List inside be selected, by a tap or with the arrow keys. A row goes by its item's
 * id, or by its modifier `id`. With a set, Shift and Command add rows, as does a tap in `editMode`.
 * @example <List modifiers={[listSelection({ value: openId, onChange: setOpenId })]}>…</List>
 */
export function listSelection<Id extends Identity>(options: {
  value: ReadonlySet<Id>;
  onChange: (value: Set<Id>) => void;
}): Modifier;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- With the union alone, an inline handler gets no types.
export function listSelection<Id extends Identity>(options: ListSelectionOptions<Id>): Modifier;
export function listSelection<Id extends Identity>(options: ListSelectionOptions<Id>): Modifier {
  return modifier('listSelection', (chain) => {
    const { check } = chain;
    const { value, onChange } = check.options(options, ['value', 'onChange']);
    const given: unknown = value ?? '';
    if (typeof given !== 'string' && typeof given !== 'number' && !(given instanceof Set)) {
      throw check.error(`value is ${show(value)}`, 'Pass an id, null, or a Set of ids.');
    }
    const selection = new Selection(
      value,
      check.callback('onChange', onChange),
      chain.environment.get(columnKey),
    );
    const row = modifier('listSelection', (inner) => {
      const isEditing = inner.environment.get(isEditingKey);
      // In edit mode a tap selects, even on a row that is a button.
      inner.wrap(SelectLayer, {
        selection,
        isEditing,
        precedence: isEditing && selection.isMultiple ? 'high' : 'normal',
      });
    });
    const choose = (id: Identity) => {
      selection.select(id, 'only');
      selection.column?.didChoose();
    };
    chain.inherit(selectingKey, { row, isMultiple: selection.isMultiple, choose });
  });
}
