import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { barsKey } from '../core/bars.js';
import { defineView } from '../core/define-view.js';
import type { Identity } from '../core/identity.js';
import type { InferredFrom } from '../core/inferred-from.js';
import { Modified } from '../core/modified.js';
import { defineModifier, modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { useEnvironment } from '../environment/environment.js';
import { onPreferenceChange } from '../preferences/preference.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { overlay } from '../styling/background.js';
import { swiping } from './paging-layer.js';
import { Sidebar } from './sidebar.js';
import { FloatingBar, PageDots } from './tab-bar.js';
import { TabContext } from './tab-context.js';
import { BarFirstLayer, PagesLayer } from './tab-layers.js';
import { TabList, type TabBarConfiguration } from './tab-list.js';
import { useSelection } from './use-selection.js';

/**
 * One tab at a time over a bar; the same, with a sidebar where the width is regular; or pages that
 * are swiped over an index of dots.
 */
export type TabViewStyle = 'tabBar' | 'sidebarAdaptable' | 'page';

export interface TabViewProps<Value extends Identity = Identity> extends ContainerProps {
  /**
   * The value of the selected Tab.
   * @default its own state, which starts at the first
   */
  value?: Value;
  /** Called when the user chooses another tab. */
  onChange?: (value: Value) => void;
  /** Called when the user presses the tab that is already selected. */
  onReselect?: (value: Value) => void;
  /**
   * Builds the bar, the sidebar or the index of pages. It may use hooks.
   * @example tabBar={({ tabs }) => <HStack>{tabs.map((t) => <Text key={t.value} modifiers={t.modifiers}>{t.label}</Text>)}</HStack>}
   */
  tabBar?: (configuration: TabBarConfiguration<Value>) => ReactNode;
}

const STYLES = ['tabBar', 'sidebarAdaptable', 'page'] as const;
const tabViewStyleKey = new EnvironmentKey<TabViewStyle>('tabBar');

/** A style suits one TabView, and not those in its pages. */
const resetStyle = modifier('tabViewStyle', (chain) => chain.inherit(tabViewStyleKey, 'tabBar'));

const barFirst = modifier('tabBar', (chain) => chain.wrap(BarFirstLayer, undefined));

function Tabs<Value extends Identity>(props: TabViewProps<Value>): ReactElement {
  const { onReselect, tabBar, children } = props;
  const style = useScope('<TabView>').environment.get(tabViewStyleKey);
  const isRegular = useEnvironment('horizontalSizeClass') === 'regular';
  const isPaged = style === 'page';
  const isSidebar = style === 'sidebarAdaptable' && isRegular;
  const id = useId();
  const { tabs, value, change, collectTabs } = useSelection(props.value, props.onChange);
  const [seen, setSeen] = useState({ first: 0, last: -1 });
  const [bars, setBars] = useState(barsKey.defaultValue);
  const state = useMemo(() => {
    const inSight = isPaged ? tabs.slice(seen.first, seen.last + 1).map((tab) => tab.value) : [];
    return { id, selected: value, inSight, isPaged };
  }, [id, value, isPaged, tabs, seen]);

  const select = (next: Value) => {
    if (next === value) onReselect?.(next);
    else if (isPaged) withAnimation(() => change(next));
    else change(next);
  };
  const Standard = isPaged ? PageDots : isSidebar ? Sidebar : FloatingBar;
  const build =
    tabBar ??
    ((configuration) => <Standard {...configuration} background={bars.tabBarBackground} />);
  const bar = value !== undefined && !bars.tabBarIsHidden && (
    <TabList {...{ id, tabs, value, select, build, isSidebar }} />
  );
  const pager = swiping({
    index: tabs.findIndex((tab) => tab.value === value),
    onSight: (first, last) => setSeen({ first, last }),
    onSwipe(index) {
      const next = tabs[index]?.value;
      if (next !== undefined && next !== value) change(next);
    },
  });
  const look = isPaged
    ? [pager, overlay(bar, { alignment: 'bottom' })]
    : safeAreaInset(bar, { edge: isSidebar ? 'leading' : 'bottom', spacing: 0 });

  const view = useView('TabView', [
    resetStyle,
    collectTabs,
    onPreferenceChange(barsKey, setBars),
    look,
    barFirst,
  ]);
  for (const name of ['onChange', 'onReselect', 'tabBar'] as const) {
    if (props[name] !== undefined) view.check.callback(name, props[name]);
  }
  const pages = <TabContext value={state}>{children}</TabContext>;
  return view.render(PagesLayer, isPaged ? 'inRow' : 'stacked', pages);
}

interface TabViewComponent {
  <Value extends Identity>(
    props: InferredFrom<{ value: Value }, TabViewProps<Value>>,
  ): ReactElement;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- In one union, both would tell the type.
  <Value extends Identity>(props: TabViewProps<Value>): ReactElement;
}

/**
 * Shows one of its Tabs, and a bar to choose with. It takes all that it is proposed.
 * @example
 * <TabView>
 *   <Tab value="home" label="Home" icon={House}><Home /></Tab>
 *   <Tab value="inbox" label="Inbox" icon={Inbox} badge={3}><Mail /></Tab>
 * </TabView>
 */
export const TabView: TabViewComponent = defineView('TabView', function TabView<
  Value extends Identity,
>(props: TabViewProps<Value>): ReactElement {
  return (
    <Modified name="TabView" modifiers={props.modifiers}>
      <Tabs {...props} />
    </Modified>
  );
});

/**
 * Sets the look of the outermost TabViews in a view. The default is `'tabBar'`.
 * @example <TabView modifiers={[tabViewStyle('page')]}>…</TabView>
 */
export const tabViewStyle = defineModifier('tabViewStyle', (chain, style: TabViewStyle) => {
  chain.inherit(tabViewStyleKey, chain.check.oneOf('the style', style, STYLES));
});
