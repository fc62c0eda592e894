import { useContext, useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { Modified } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';
import { TabContext, TabSectionContext } from './tab-context.js';

export interface TabSectionProps extends ContainerProps {
  /** A string or a view. */
  header?: ReactNode;
}

/**
 * Groups Tabs under a header in a TabView's sidebar. In a bar, they are tabs like the others.
 * @example <TabSection header="Library"><Tab value="songs" label="Songs" icon={Music}>…</Tab></TabSection>
 */
export function TabSection({ header, modifiers, children }: TabSectionProps): ReactElement {
  const id = useId();
  const section = useMemo(() => ({ id, header }), [id, header]);
  if (!useContext(TabContext))
    throw new Error('Quoin: <TabSection> is outside any <TabView>. Make it a child of one.');
  return (
    <TabSectionContext value={section}>
      <Modified name="TabSection" modifiers={modifiers}>
        {children}
      </Modified>
    </TabSectionContext>
  );
}
