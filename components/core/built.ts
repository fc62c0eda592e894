import type { ReactNode } from 'react';

/** A component of its own, so that a user's function may use hooks although it is not called at first. */
export const Built = <Value>(props: { build: (value: Value) => ReactNode; from: Value }) =>
  props.build(props.from);
