import { useState, type ReactNode } from 'react';
import { isComposing } from '../../renderer/interaction/index.js';
import { createPortal } from '../../renderer/reconciler/index.js';
import { horizontalSizeClassKey } from '../../renderer/values/index.js';
import { element, useElementHandle } from '../core/element.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { inputAttributesKey } from '../fields/field.js';
import { textFieldStyle } from '../fields/text-field-style.js';
import { TextField, type TextFieldProps } from '../fields/text-field.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { redacted } from '../placeholders/redacted.js';
import { standardText } from '../presentation/floating-card.js';
import { declare, detached } from '../presentation/presented.js';
import { fitsInRowKey, useToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { onGlassCapsule } from '../toolbars/glass-capsule.js';
import type { OpenList, SearchExtras } from './search-extras.js';

export interface SearchableOptions extends Pick<
  TextFieldProps,
  'value' | 'onSubmit' | 'isFocused' | 'onFocusChange'
> {
  onChange: (value: string) => void;
  /**
   * Is shown while there is no text, and is read out.
   * @default 'Search'
   */
  prompt?: string;
  /**
   * `'navigationBarDrawer'` keeps the field under the title at any width.
   * @default 'automatic'
   */
  placement?: 'automatic' | 'navigationBarDrawer';
}

const MAGNIFIER: IconData = [
  ['circle', { cx: 10.5, cy: 10.5, r: 6.5 }],
  ['path', { d: 'M15.5 15.5L21 21' }],
];

const placed = defineModifier('searchable', (chain, placement: SearchableOptions['placement']) => {
  const isRegular = chain.environment.get(horizontalSizeClassKey) === 'regular';
  chain.carry(fitsInRowKey, isRegular && placement !== 'navigationBarDrawer');
});

/** `list` is `false` for a field that never suggests anything. */
const suggesting = defineModifier(
  'searchSuggestions',
  (chain, popup: ReactNode, list: OpenList | undefined | false) => {
    declare(chain, popup);
    if (list === false) return;
    chain.inherit(inputAttributesKey, {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': String(list !== undefined),
      'aria-controls': list?.id,
      'aria-activedescendant': list?.activeId,
    });
  },
);

/** Safari gives a clicked button no focus, so the search would end under the pointer. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

export function SearchField(props: SearchableOptions & SearchExtras): ReactNode {
  const { prompt, placement, scopes, suggestions, ...field } = props;
  const outlets = useToolbarOutlets();
  const { search } = useStrings();
  const [ofField, ofScopes] = [useElementHandle(), useElementHandle()];
  const [focusIsIn, setFocusIsIn] = useState<'input' | 'buttons'>();
  const [list, setList] = useState<OpenList>();

  const keydown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || isComposing(event) || field.value === '') return;
    event.preventDefault();
    event.stopPropagation();
    field.onChange('');
  };
  const noteFocus = (target: EventTarget | null) => {
    const element = target as Element | null;
    const isOurs = [ofField, ofScopes].some((each) => each.element?.contains(element));
    setFocusIsIn(isOurs ? (element?.localName === 'input' ? 'input' : 'buttons') : undefined);
  };
  const focusHandlers = {
    focusin: ({ target }: FocusEvent) => noteFocus(target),
    focusout: ({ relatedTarget }: FocusEvent) => noteFocus(relatedTarget),
  };
  const complete = (text: string) => {
    field.onChange(text);
    field.onSubmit?.(text);
  };

  const popup = suggestions && focusIsIn === 'input' && (
    <suggestions.List field={ofField} onComplete={complete} onListChange={setList}>
      {suggestions.content}
    </suggestions.List>
  );
  const apart = [standardText(), redacted(false), detached];
  const input = (
    <TextField
      {...field}
      type="search"
      label={prompt ?? search}
      enterKeyHint="search"
      autoComplete="off"
      showsClearButton
      insets={{ horizontal: 14, vertical: 11 }}
      leading={<Icon icon={MAGNIFIER} modifiers={[foregroundStyle('secondary')]} />}
      modifiers={[
        textFieldStyle('plain'),
        onGlassCapsule(),
        element({ attributes: {}, on: { keydown, ...focusHandlers }, handle: ofField }),
        suggesting(popup, suggestions ? list : false),
        placed(placement),
      ]}
    />
  );
  // They stay under the focus when the text is gone.
  const isSearching =
    field.value !== '' || focusIsIn === 'buttons' || (focusIsIn && !scopes?.needsText);
  const picker = scopes && isSearching && (
    <HStack
      modifiers={[
        element({
          attributes: {},
          on: { mousedown: keepFocus, ...focusHandlers },
          handle: ofScopes,
        }),
        frame({ maxWidth: Infinity }),
      ]}
    >
      {scopes.picker}
    </HStack>
  );

  if (!outlets) {
    return (
      <VStack modifiers={[padding({ horizontal: 16, vertical: 8 }), apart]}>
        {input}
        {picker}
      </VStack>
    );
  }
  return (
    <Modified name="searchable" modifiers={apart}>
      {outlets.search && createPortal(input, outlets.search)}
      {outlets.searchScopes && createPortal(picker, outlets.searchScopes)}
    </Modified>
  );
}
