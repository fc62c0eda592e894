import type { ReactElement, ReactNode } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { Environment, isRightToLeft } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import { element } from '../core/element.js';
import type { Identity } from '../core/identity.js';
import type { Modifiers } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { stringsIn } from '../core/strings.js';
import { contentShape } from '../events/hit-testing.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { Rectangle } from '../shapes/shapes.js';
import { ZStack } from '../stacks/stacks.js';
import { idOf, type TabDescription } from './tab-context.js';

/** A tab, as a bar sees it. */
export interface TabItem<Value extends Identity = Identity> extends TabDescription<Value> {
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
  tabs: readonly TabDescription<Value>[];
  isSidebar: boolean;
  build: (configuration: TabBarConfiguration<Value>) => ReactNode;
}

/** The index that a key leads to. The arrows go round. */
function indexAfter(
  event: KeyboardEvent,
  index: number,
  count: number,
  { isMirrored, isSidebar }: { isMirrored: boolean; isSidebar: boolean },
) {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const step = isMirrored ? -1 : 1;
  const targets: Partial<Record<string, number>> = {
    ArrowRight: (index + step + count) % count,
    ArrowLeft: (index - step + count) % count,
    ArrowDown: isSidebar ? (index + 1) % count : undefined,
    ArrowUp: isSidebar ? (index - 1 + count) % count : undefined,
    Home: 0,
    End: count - 1,
  };
  return targets[event.key];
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
  const axes = { isMirrored: isRightToLeft(environment), isSidebar };
  const orientation = isSidebar ? 'vertical' : undefined;

  const toItem = (tab: TabDescription<Value>, index: number): TabItem<Value> => {
    const isSelected = tab.value === value;
    const keydown = (event: KeyboardEvent) => {
      const target = tabs[indexAfter(event, index, tabs.length, axes) ?? -1];
      if (!target) return;
      event.preventDefault();
      const root = (event.target as Node).getRootNode() as Document | ShadowRoot;
      root.getElementById(idOf(id, 'tab', target.value))?.focus();
      if (target.value !== value) select(target.value);
    };
    const attributes = {
      id: idOf(id, 'tab', tab.value),
      type: 'button',
      role: 'tab',
      'aria-label': nameOf(tab, index, environment),
      'aria-selected': `${isSelected}`,
      'aria-controls': isSelected ? idOf(id, 'panel', tab.value) : undefined,
      tabindex: isSelected ? '0' : '-1',
      disabled: environment.get(isEnabledKey) ? undefined : '',
    };
    const modifiers = [
      contentShape(<Rectangle />),
      onTapGesture(() => select(tab.value)),
      element({ tag: 'button', attributes, on: { keydown } }),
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
