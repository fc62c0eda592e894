import { createContext, Fragment, type ReactNode } from 'react';
import { createPortal } from '../../renderer/reconciler/index.js';
import type { Check } from '../../renderer/values/index.js';
import { Modified } from '../core/modified.js';
import { defineModifier } from '../core/modifier.js';
import { declare, detached } from '../presentation/presented.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { withToolbarButtons } from './toolbar-button.js';
import { useToolbarOutlets } from '../presentation/toolbar-outlets.js';

export interface ToolbarOptions {
  /** Views for the leading end of the bar, after the back button. */
  leading?: ReactNode;
  /** Takes the place of the title in the middle of the bar. */
  principal?: ReactNode;
  trailing?: ReactNode;
  /** Views for a bar at the bottom, which form a row. Spread them with ToolbarSpacers. */
  bottomBar?: ReactNode;
}

const PLACES = ['leading', 'principal', 'trailing', 'bottomBar'] as const;

/** Wrapped words would make the bar cover much of the page, above all in large type. */
const IN_BOTTOM_BAR = [/* @__PURE__ */ lineLimit(1), /* @__PURE__ */ minimumScaleFactor(0.4)];

export const IsInBottomBarContext = createContext(false);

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
        const isInBottomBar = place === 'bottomBar';
        const views = (
          <Modified
            name="toolbar"
            modifiers={[
              isInBottomBar && IN_BOTTOM_BAR,
              place !== 'principal' && withToolbarButtons(),
            ]}
          >
            <IsInBottomBarContext value={isInBottomBar}>
              {asView(items[place])}
            </IsInBottomBarContext>
          </Modified>
        );
        return <Fragment key={place}>{outlet && createPortal(views, outlet)}</Fragment>;
      })}
    </Modified>
  );
}

/**
 * Puts views in the bar of the page that the view is in. They keep the view's context and environment.
 * Neighbouring buttons share a capsule of glass, and a Label in a button shows only its icon.
 * @example toolbar({ trailing: <Button onPress={add}>Add</Button> })
 */
export const toolbar = defineModifier('toolbar', (chain, options: ToolbarOptions) => {
  const items = chain.check.options(options, PLACES);
  declare(chain, <ToolbarItems {...items} check={chain.check} />);
});
