import { ModifierLayer, type Observer } from '../../renderer/layout/index.js';
import { equal, ORIGIN, rectAt, ZERO_SIZE } from '../../renderer/values/index.js';
import { toText } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { searchFieldKey } from '../presentation/contexts.js';
import { findScroller } from '../scrolling/find-scrollers.js';
import { safeAreaBar } from '../scrolling/safe-area-bar.js';
import { takeSearchExtras } from './search-extras.js';
import { SearchField, type SearchableOptions } from './search-field.js';

/** A new search shows its results from the first, which would otherwise lie out of sight above. */
class ResultsLayer
  extends ModifierLayer<readonly [text: string, scope: unknown]>
  implements Observer
{
  override readonly observer = this;
  private shownFor = this.props;

  adjust(): boolean {
    if (equal(this.shownFor, this.props)) return false;
    this.shownFor = this.props;
    const scroller = findScroller(this.inner);
    scroller?.scrollTo({ rect: () => rectAt(ORIGIN, ZERO_SIZE), anchor: ORIGIN });
    return scroller !== undefined;
  }
}

const OPTIONS = [
  'value',
  'onChange',
  'prompt',
  'placement',
  'onSubmit',
  'isFocused',
  'onFocusChange',
] as const;

/**
 * Adds a search field to the bar of the page that the view is in, or else above the view. At a regular
 * width it lies at the bar's trailing end if there is room, and otherwise under the title. On a stack it
 * goes to the root page, and on a split view to the column before the detail. Escape empties it.
 * @example <List modifiers={[searchable({ value: query, onChange: setQuery })]}>…</List>
 */
export const searchable = defineModifier('searchable', (chain, options: SearchableOptions) => {
  const { check } = chain;
  const { placement = 'automatic' } = check.options(options, OPTIONS);
  toText('value', options.value, check);
  check.callback('onChange', options.onChange);
  check.oneOf('placement', placement, ['automatic', 'navigationBarDrawer']);
  const extras = takeSearchExtras(chain);
  const field = <SearchField {...options} {...extras} />;
  if (chain.isOn('NavigationStack') || chain.isOn('NavigationSplitView'))
    chain.inherit(searchFieldKey, field);
  else chain.apply(safeAreaBar(field, { edge: 'top', spacing: 0 }));
  chain.wrap(ResultsLayer, [options.value, extras.scopes?.value]);
});
