import type { ReactElement, ReactNode } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import type { Environment } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import { element } from '../core/element.js';
import type { Identity } from '../core/identity.js';
import type { Modifiers } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { stringsIn } from '../core/strings.js';
import { contentShape } from '../events/hit-testing.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { useRovingFocus } from '../keyboard/use-roving-focus.js';
import { Rectangle } from '../shapes/shapes.js';
import { ZStack } from '../stacks/stacks.js';
import { idOf, type FoundTab, type TabDescription } from './tab-context.js';

/** A tab, as a bar sees it. */
export interface TabItem<Value extends Identity = Identity> extends FoundTab<Value> {
  isSelected: boolean;
  /** Make a view the tab itself: they give it its role, its name, its presses and the arrow keys. */
  modifiers: Modifiers;
}

/** What a bar is built from. */
export interface TabBarConfiguration<Value extends Identity = Identity> {
  tabs: readonly TabItem<Value>[];
  /** That of the selected tab. */
  value: Value;
  /** Does what a press on a tab does. */
  select: (value: Value) => void;
}

interface TabListProps<Value extends Identity> extends Omit<TabBarConfiguration<Value>, 'tabs'> {
  id: string;
  tabs: readonly FoundTab<Value>[];
  isSidebar: boolean;
  build: (configuration: TabBarConfiguration<Value>) => ReactNode;
}

/** A label that is a view names its tab by being inside it. */
function nameOf(
  { label, badge }: TabDescription,
  index: number,
  environment: Environment,
): string | undefined {
  if (!label) return stringsIn(environment).page(index + 1);
  if (typeof label !== 'string') return undefined;
  return badge ? `${label}, ${badge}` : label;
}

/** Gives a bar of any look the roles and the keys of a list of tabs. */
export function TabList<Value extends Identity>(props: TabListProps<Value>): ReactElement {
  const { id, tabs, value, select, build, isSidebar } = props;
  const { environment } = useScope('<TabView>');
  const { item, keydown } = useRovingFocus({
    environment,
    items: tabs.map((tab) => ({ id: tab.value })),
    selected: tabs.findIndex((tab) => tab.value === value),
    onSelect(index) {
      const next = tabs[index]?.value;
      if (next !== undefined && next !== value) select(next);
    },
    orientation: isSidebar ? 'both' : 'horizontal',
    wraps: true,
  });
  const orientation = isSidebar ? 'vertical' : undefined;

  const toItem = (tab: FoundTab<Value>, index: number): TabItem<Value> => {
    const isSelected = tab.value === value;
    const attributes = {
      id: idOf(id, 'tab', tab.value),
      type: 'button',
      role: 'tab',
      'aria-label': nameOf(tab, index, environment),
      'aria-selected': `${isSelected}`,
      'aria-controls': isSelected ? idOf(id, 'panel', tab.value) : undefined,

      disabled: environment.get(isEnabledKey) ? undefined : '',
    };
    const modifiers = [
      contentShape(<Rectangle />),
      onTapGesture(() => select(tab.value)),
      element({ tag: 'button', ...item(index, attributes), on: { keydown } }),
    ];
    return { ...tab, isSelected, modifiers };
  };

  return (
    <ZStack
      modifiers={[element({ attributes: { role: 'tablist', 'aria-orientation': orientation } })]}
    >
      <Built build={build} from={{ tabs: tabs.map(toItem), value, select }} />
    </ZStack>
  );
}
