import type { ReactNode } from 'react';
import { isComposing } from '../../renderer/interaction/index.js';
import { ModifierLayer, type Observer } from '../../renderer/layout/index.js';
import { createPortal } from '../../renderer/reconciler/index.js';
import { ORIGIN, rectAt, ZERO_SIZE } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import { toText } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { textFieldStyle } from '../fields/text-field-style.js';
import { TextField, type TextFieldProps } from '../fields/text-field.js';
import { padding } from '../frames/padding.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { redacted } from '../placeholders/redacted.js';
import { searchFieldKey } from '../presentation/contexts.js';
import { standardText } from '../presentation/floating-card.js';
import { detached } from '../presentation/presented.js';
import { useToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { findScroller } from '../scrolling/find-scrollers.js';
import { Capsule } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';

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
}

const MAGNIFIER: IconData = [
  ['circle', { cx: 10.5, cy: 10.5, r: 6.5 }],
  ['path', { d: 'M15.5 15.5L21 21' }],
];

/** New words show the results from the first, which would otherwise lie out of sight above. */
class ResultsLayer extends ModifierLayer<string> implements Observer {
  override readonly observer = this;
  private shownFor = this.props;

  adjust(): boolean {
    if (this.shownFor === this.props) return false;
    this.shownFor = this.props;
    const scroller = findScroller(this.inner);
    scroller?.scrollTo({ rect: () => rectAt(ORIGIN, ZERO_SIZE), anchor: ORIGIN });
    return scroller !== undefined;
  }
}

function SearchField({ prompt, ...field }: SearchableOptions): ReactNode {
  const outlets = useToolbarOutlets();
  const { search } = useStrings();
  const keydown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || isComposing(event) || field.value === '') return;
    event.preventDefault();
    event.stopPropagation();
    field.onChange('');
  };
  const view = (
    <TextField
      {...field}
      type="search"
      label={prompt ?? search}
      enterKeyHint="search"
      autoComplete="off"
      showsClearButton
      insets={{ horizontal: 12, vertical: 8 }}
      leading={<Icon icon={MAGNIFIER} modifiers={[foregroundStyle('secondary')]} />}
      modifiers={[
        textFieldStyle('plain'),
        background('tertiaryFill', { in: <Capsule /> }),
        element({ attributes: {}, on: { keydown } }),
        padding({ horizontal: 16, top: 2, bottom: 8 }),
        standardText(),
        redacted(false),
        detached,
      ]}
    />
  );
  if (!outlets) return view;
  return outlets.search && createPortal(view, outlets.search);
}

/**
 * Adds a search field: under the title of the page that the view is in, or else above the view.
 * On a stack it goes to the root page, and on a split view to the column before the detail. Escape
 * empties it.
 * @example <List modifiers={[searchable({ value: query, onChange: setQuery })]}>…</List>
 */
export const searchable = defineModifier('searchable', (chain, options: SearchableOptions) => {
  const { check } = chain;
  check.options(options, ['value', 'onChange', 'prompt', 'onSubmit', 'isFocused', 'onFocusChange']);
  toText('value', options.value, check);
  check.callback('onChange', options.onChange);
  const field = <SearchField {...options} />;
  if (chain.isOn('NavigationStack') || chain.isOn('NavigationSplitView'))
    chain.inherit(searchFieldKey, field);
  else chain.apply(safeAreaInset(field, { edge: 'top', spacing: 0 }));
  chain.wrap(ResultsLayer, options.value);
});
