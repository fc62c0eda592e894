import type { Chain } from '../core/chain.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { frame } from '../frames/frame.js';
import { checkOptions, type PickerOption, type PickerValue } from '../pickers/choice.js';
import { Picker, pickerStyle } from '../pickers/picker.js';
import { addToSearch } from './search-extras.js';

export interface SearchScopesOptions<Value extends PickerValue = PickerValue> {
  value: Value;
  onChange: (value: Value) => void;
  /** As those of a Picker. */
  options: readonly PickerOption<Value>[];
  /**
   * Whether they appear with the first letter, or as soon as the field has the focus.
   * @default 'onTextEntry'
   */
  activation?: 'onTextEntry' | 'onSearchPresentation';
}

const NEEDS_TEXT = { onTextEntry: true, onSearchPresentation: false };

function addScopes(chain: Chain, given: SearchScopesOptions): void {
  const { check, environment } = chain;
  check.options(given, ['value', 'onChange', 'options', 'activation']);
  const { activation = 'onTextEntry', ...choice } = given;
  check.callback('onChange', choice.onChange);
  checkOptions(choice.options, check);
  const picker = (
    <Picker
      {...choice}
      label={stringsIn(environment).searchScope}
      modifiers={[pickerStyle('segmented'), frame({ maxWidth: 420 })]}
    />
  );
  const needsText = check.lookUp('activation', activation, NEEDS_TEXT);
  addToSearch(chain, { scopes: { picker, value: choice.value, needsText } });
}

/**
 * Shows segments under the search field during a search, to narrow it. Put it after `searchable`.
 * @example searchScopes({ value: scope, onChange: setScope, options: ['Inbox', 'All Mail'] })
 */
export const searchScopes = defineModifier('searchScopes', addScopes) as <
  Value extends PickerValue,
>(
  options: SearchScopesOptions<Value>,
) => Modifier;
