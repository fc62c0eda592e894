import { Check, checkStyle, type ShapeStyle } from '../../renderer/values/index.js';
import { barsKey, type BarPlacement, type BarSettings } from '../core/bars.js';
import type { Chain } from '../core/chain.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { transformPreference } from '../preferences/preference.js';

export interface ToolbarPlacementOptions {
  /** @default 'navigationBar' */
  for?: BarPlacement;
}

function asking(chain: Chain, read: (check: Check) => BarSettings): void {
  const own = read(chain.check);
  chain.apply(transformPreference(barsKey, (inner) => ({ ...own, ...inner })));
}

const barOf = (options: ToolbarPlacementOptions, check: Check) =>
  check.oneOf('for', check.options(options, ['for']).for ?? 'navigationBar', [
    'navigationBar',
    'bottomBar',
    'tabBar',
  ] as const);

/**
 * Fills a bar of the page that the view is in, in place of the fade of the content under it.
 * @example toolbarBackground(material('bar'))
 * @example toolbarBackground('clear', { for: 'bottomBar' })
 */
export const toolbarBackground = defineModifier(
  'toolbarBackground',
  (chain, style: ShapeStyle, options: ToolbarPlacementOptions = {}) =>
    asking(chain, (check) => ({
      [`${barOf(options, check)}Background`]: checkStyle(style, check),
    })),
);

/**
 * Hides a bar while the view's page is shown. Bars are `'visible'` by default.
 * @example toolbarVisibility('hidden', { for: 'tabBar' })
 */
export const toolbarVisibility = defineModifier(
  'toolbarVisibility',
  (chain, visibility: 'visible' | 'hidden', options: ToolbarPlacementOptions = {}) =>
    asking(chain, (check) => ({
      [`${barOf(options, check)}IsHidden`]: check.lookUp('the visibility', visibility, {
        visible: false,
        hidden: true,
      }),
    })),
);

/**
 * Hides the back button of the view's page, and stops a swipe from going back. `useDismiss` still does.
 * @example navigationBarBackButtonHidden(hasChanges)
 */
export const navigationBarBackButtonHidden = defineModifier(
  'navigationBarBackButtonHidden',
  (chain, isHidden: boolean = true) =>
    asking(chain, (check) => ({
      hidesBackButton: toFlag('isHidden', isHidden, check),
    })),
);
