/** A test that renders with `act` looks for the result at once. */
export const isActing = (): boolean =>
  Boolean((globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT);
