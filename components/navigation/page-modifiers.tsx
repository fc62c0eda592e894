import { Fragment, type ReactNode } from 'react';
import { PreferenceKey } from '../../renderer/layout/index.js';
import { createPortal } from '../../renderer/reconciler/index.js';
import type { Check } from '../../renderer/values/index.js';
import { toText } from '../core/flag.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { preference } from '../preferences/preference.js';
import { declare, detached } from '../presentation/presented.js';
import { useToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';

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

export interface ToolbarOptions {
  /** Views for the leading end of the bar, after the back button. */
  leading?: ReactNode;
  /** Takes the place of the title in the middle of the bar. */
  principal?: ReactNode;
  trailing?: ReactNode;
  /** Views for a bar at the bottom, which form a row. Spread them with Spacers. */
  bottomBar?: ReactNode;
}

const PLACES = ['leading', 'principal', 'trailing', 'bottomBar'] as const;

/** Wrapped words would make the bar cover much of the page, above all in large type. */
const IN_BOTTOM_BAR = [/* @__PURE__ */ lineLimit(1), /* @__PURE__ */ minimumScaleFactor(0.4)];

function ToolbarItems({ check, ...items }: ToolbarOptions & { check: Check }): ReactNode {
  const outlets = useToolbarOutlets();
  if (!outlets) {
    check.warn(
      'no stack',
      'there is no bar to show it in',
      'Put the view inside a <NavigationStack>.',
    );
    return null;
  }

  return (
    <Modified name="toolbar" modifiers={[detached]}>
      {PLACES.map((place) => {
        const outlet = items[place] ? outlets[place] : undefined;
        const views = (
          <Modified name="toolbar" modifiers={place === 'bottomBar' ? IN_BOTTOM_BAR : undefined}>
            {asView(items[place])}
          </Modified>
        );
        return <Fragment key={place}>{outlet && createPortal(views, outlet)}</Fragment>;
      })}
    </Modified>
  );
}

/**
 * Puts views in the bar of the page that the view is in. They keep the view's context and environment.
 * @example toolbar({ trailing: <Button onPress={add}>Add</Button> })
 */
export const toolbar = defineModifier('toolbar', (chain, options: ToolbarOptions) => {
  const items = chain.check.options(options, PLACES);
  declare(chain, <ToolbarItems {...items} check={chain.check} />);
});
