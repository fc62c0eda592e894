import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import { at, equal } from '../../renderer/values/index.js';
import type { SelectingColumn } from '../lists/keys.js';
import type { ColumnStacks } from '../presentation/contexts.js';

interface Choice {
  /** The column that the row is in. */
  readonly column: number;
  /** What the stacks after it had pushed then. */
  readonly states: readonly unknown[];
}

/**
 * What was pushed in a column belongs to the row that was chosen before it. So its stacks go back to
 * their roots once another row is selected, unless the app has changed their paths along with that.
 */
export function useColumnStacks() {
  const [stacks] = useState((): ColumnStacks[] => [new Set(), new Set(), new Set()]);
  const asked = useRef<Choice>(undefined);
  const [made, setMade] = useState<Choice>();
  const after = useCallback(
    (column: number) => stacks.slice(column + 1).flatMap((each) => [...each]),
    [stacks],
  );

  useLayoutEffect(() => {
    for (const stack of made ? after(made.column) : [])
      if (made?.states.some((state) => equal(state, stack.state()))) stack.popToRoot();
  }, [made, after]);

  return {
    stacksIn: (column: number) => at(stacks, column),
    followingRowsOf: (
      column: number,
    ): Pick<SelectingColumn, 'willChange' | 'didChange' | 'didReselect'> => ({
      willChange() {
        asked.current = { column, states: after(column).map((stack) => stack.state()) };
      },
      didChange() {
        if (asked.current?.column !== column) return;
        setMade(asked.current);
        asked.current = undefined;
      },
      didReselect: () => after(column).forEach((stack) => stack.popToRoot()),
    }),
  };
}
