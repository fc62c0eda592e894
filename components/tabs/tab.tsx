import { useContext, useState, type ReactElement } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import { show } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { ScreenProvider } from '../core/screen.js';
import { useView } from '../core/use-view.js';
import { containerRelativeFrame } from '../geometry/container-relative-frame.js';
import { preference } from '../preferences/preference.js';
import {
  TabContext,
  idOf,
  tabsKey,
  type TabDescription,
  TabSectionContext,
} from './tab-context.js';
import { PageLayer } from './tab-layers.js';

export interface TabProps extends TabDescription, ContainerProps {}

const PAGE_WIDTH = containerRelativeFrame('horizontal');

/**
 * One tab or page of a TabView. Its content mounts when it is first shown, and then keeps its state.
 * @example <Tab value="inbox" label="Inbox" icon={Inbox} badge={3}><Mail /></Tab>
 */
export function Tab({ value, label, icon, badge, modifiers, children }: TabProps): ReactElement {
  const tabView = useContext(TabContext);
  if (!tabView) throw new Error('Quoin: <Tab> is outside any <TabView>. Make it a child of one.');
  const section = useContext(TabSectionContext);
  const { id, selected, inSight, isPaged } = tabView;
  const isSelected = value === selected;
  const isShown = isSelected || inSight.includes(value);
  const [wasShown, setWasShown] = useState(isShown);
  if (isShown && !wasShown) setWasShown(true);

  const panel = element({
    attributes: {
      id: idOf(id, 'panel', value),
      role: 'tabpanel',
      'aria-labelledby': idOf(id, 'tab', value),
      tabindex: isSelected ? '0' : undefined,
      inert: isSelected ? undefined : '',
      'aria-hidden': isSelected ? undefined : 'true',
    },
  });
  const state = isSelected ? 'selected' : isShown ? 'passing' : 'hidden';
  const page = modifier('page', (chain) => chain.wrap(PageLayer, state));
  const description = preference(tabsKey, [
    { value, label, icon, badge, ...(section && { section }) },
  ]);
  const view = useView('Tab', [modifiers, panel, page, isPaged && PAGE_WIDTH, description]);
  if (typeof value !== 'string' && typeof value !== 'number') {
    throw view.check.error(`value is ${show(value)}`, 'Pass a string or a number.');
  }
  const content = (
    <TabContext value={undefined}>
      <TabSectionContext value={undefined}>
        <ScreenProvider isCovered={!isSelected}>{wasShown && children}</ScreenProvider>
      </TabSectionContext>
    </TabContext>
  );
  return view.render(ImplicitStackLayer, IMPLICIT_COLUMN, content);
}
