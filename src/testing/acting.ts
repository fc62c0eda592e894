import * as React from 'react';

/** Runs some work inside `act`, where the test environment expects updates to be. */
export function acting<T>(work: () => T): T {
  const globals = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  if (!globals.IS_REACT_ACT_ENVIRONMENT) return work();
  let result: T | undefined;
  React.act(() => {
    result = work();
  });
  return result as T;
}
