import { createContext, useContext, useMemo, useState } from 'react';
import { SAMPLE_SWIMS, thisWeek, type Swim } from './swims.js';

const newestFirst = (a: Swim, b: Swim) => b.date.getTime() - a.date.getTime();

/** The swims, and what can be done with them. Every figure in the app is worked out from these. */
export function useLogState() {
  const [swims, setSwims] = useState(SAMPLE_SWIMS);
  return useMemo(
    () => ({
      swims,
      week: thisWeek(swims),
      nextId: 1 + swims.reduce((last, { id }) => Math.max(last, id), 0),
      /** Replaces the swim that has its id, or adds it. */
      save(swim: Swim) {
        const index = swims.findIndex(({ id }) => id === swim.id);
        setSwims((index < 0 ? [swim, ...swims] : swims.with(index, swim)).sort(newestFirst));
      },
      remove(...ids: number[]) {
        const gone = new Set(ids);
        setSwims(swims.filter(({ id }) => !gone.has(id)));
      },
    }),
    [swims],
  );
}

export const LogContext = createContext<ReturnType<typeof useLogState> | null>(null);

export function useLog() {
  const log = useContext(LogContext);
  if (!log) throw new Error('useLog needs a LogContext around it.');
  return log;
}
