import type { ReactElement, ReactNode } from 'react';
import { ColumnContext, DismissContext, NavigatorContext } from './contexts.js';
import { ToolbarContext } from './toolbar-outlets.js';

/** The stack that presents a view is not that view's to push onto, or to put a toolbar in. */
export const Apart = ({
  dismiss,
  children,
}: {
  dismiss: () => void;
  children: ReactNode;
}): ReactElement => (
  <NavigatorContext value={undefined}>
    <ToolbarContext value={undefined}>
      <ColumnContext value={undefined}>
        <DismissContext value={dismiss}>{children}</DismissContext>
      </ColumnContext>
    </ToolbarContext>
  </NavigatorContext>
);
