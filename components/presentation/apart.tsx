import type { ReactElement, ReactNode } from 'react';
import type { Modifier } from '../core/modifier.js';
import {
  ColumnContext,
  DismissContext,
  NavigatorContext,
  SetTransitionContext,
} from './contexts.js';
import { ToolbarContext } from './toolbar-outlets.js';

interface ApartProps {
  dismiss: () => void;
  /** Left out where the content has no say in how it is presented. */
  setTransition?: (transition?: Modifier) => void;
  children: ReactNode;
}

/** The stack that presents a view is not that view's to push onto, or to put a toolbar in. */
export const Apart = ({ dismiss, setTransition, children }: ApartProps): ReactElement => (
  <NavigatorContext value={undefined}>
    <ToolbarContext value={undefined}>
      <ColumnContext value={undefined}>
        <SetTransitionContext value={setTransition}>
          <DismissContext value={dismiss}>{children}</DismissContext>
        </SetTransitionContext>
      </ColumnContext>
    </ToolbarContext>
  </NavigatorContext>
);
