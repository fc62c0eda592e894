import { useEffectEvent, useInsertionEffect, useLayoutEffect, useRef, useState } from 'react';

export const COLUMNS = ['sidebar', 'content', 'detail'] as const;

/** One of the columns of a NavigationSplitView. */
export type NavigationSplitViewColumn = (typeof COLUMNS)[number];

type Column = NavigationSplitViewColumn;

/** The column that a folded split view shows. When it folds, that is the one in use, so no draft is lost. */
export function useCompactColumn(
  isCompact: boolean,
  given: Column | undefined,
  onChange: ((column: Column) => void) | undefined,
) {
  const [own, setOwn] = useState<Column>('sidebar');
  const chosen = given ?? own;
  // It counts until the user or the app chooses a column.
  const [used, setUsed] = useState<{ column: Column; after: Column }>();
  if (used && used.after !== chosen) setUsed(undefined);
  const column = (given && !onChange ? undefined : used?.column) ?? chosen;

  const choose = (next: Column) => {
    setUsed(undefined);
    if (next === chosen) return;
    setOwn(next);
    onChange?.(next);
  };

  const report = useEffectEvent(() => {
    setOwn(column);
    onChange?.(column);
  });
  const hasFoldedElsewhere = isCompact && column !== chosen;
  useLayoutEffect(() => {
    if (hasFoldedElsewhere) report();
  }, [hasFoldedElsewhere]);

  const latest = useRef({ isCompact, chosen });
  useInsertionEffect(() => {
    latest.current = { isCompact, chosen };
  });
  const [noteUseOf] = useState(() => {
    const noting = (next: Column) => () => {
      const { isCompact: isFolded, chosen: after } = latest.current;
      if (!isFolded)
        setUsed((last) => ((last?.column ?? after) === next ? last : { column: next, after }));
    };
    return { sidebar: noting('sidebar'), content: noting('content'), detail: noting('detail') };
  });

  return { column, choose, noteUseOf };
}
