import * as React from 'react';
import { isActing } from '../renderer/values/index.js';

/** Runs some work inside `act`, where the test environment expects updates to be. */
export function acting<T>(work: () => T): T {
  // React's production build has no `act`, and webpack refuses a build that names it.
  const act = Reflect.get(React, 'act') as typeof React.act | undefined;
  if (!act || !isActing()) return work();
  let result: T | undefined;
  act(() => {
    result = work();
  });
  return result as T;
}
