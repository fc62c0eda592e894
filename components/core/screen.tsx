import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';

/** What a screen of a stack, a column or a tab tells the views in it. */
interface Screen {
  /** Whether another lies over it, or has taken its place. */
  readonly isCovered: boolean;
  /** Is called when a view in it presents a sheet or an alert. */
  readonly onPresent?: (() => void) | undefined;
}

export const UNCOVERED: Screen = { isCovered: false };

export const ScreenContext = createContext(UNCOVERED);

/** A screen is also covered when one around it is. */
export function ScreenProvider(props: Screen & { children: ReactNode }): ReactElement {
  const outer = useContext(ScreenContext);
  const isCovered = props.isCovered || outer.isCovered;
  const onPresent = props.onPresent ?? outer.onPresent;
  const screen = useMemo(() => ({ isCovered, onPresent }), [isCovered, onPresent]);
  return <ScreenContext value={screen}>{props.children}</ScreenContext>;
}
