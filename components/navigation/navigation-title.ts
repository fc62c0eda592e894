import { PreferenceKey } from '../../renderer/layout/index.js';
import { barsKey } from '../core/bars.js';
import { toText } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { preference, transformPreference } from '../preferences/preference.js';

export interface NavigationTitleOptions {
  /**
   * A large title gives way to an inline one when the page scrolls.
   * @default 'large'
   */
  displayMode?: 'large' | 'inline';
}

export type Title = Required<NavigationTitleOptions> & { readonly text: string };

export const titleKey = new PreferenceKey<Title | null>(
  'navigationTitle',
  null,
  (first, next) => first ?? next,
);

/**
 * Names the page of the NavigationStack that the view is in.
 * @example <List modifiers={[navigationTitle('Inbox')]}>…</List>
 */
export const navigationTitle = defineModifier(
  'navigationTitle',
  (chain, title: string, options: NavigationTitleOptions = {}) => {
    const { check } = chain;
    const text = toText('the title', title, check);
    const { displayMode = 'large' } = check.options(options, ['displayMode']);
    check.oneOf('displayMode', displayMode, ['large', 'inline']);
    chain.apply(preference(titleKey, { text, displayMode }));
  },
);

/**
 * Adds a smaller line under the title of the page that the view is in.
 * @example <List modifiers={[navigationTitle('Inbox'), navigationSubtitle('3 unread')]}>…</List>
 */
export const navigationSubtitle = defineModifier('navigationSubtitle', (chain, text: string) => {
  const subtitle = toText('the subtitle', text, chain.check);
  chain.apply(transformPreference(barsKey, (inner) => ({ subtitle, ...inner })));
});
