import * as React from 'react';
import { isActing } from '../renderer/values/index.js';

/** Runs some work inside `act`, where the test environment expects updates to be. */
export function acting<T>(work: () => T): T {
  if (!isActing()) return work();
  let result: T | undefined;
  React.act(() => {
    result = work();
  });
  return result as T;
}
