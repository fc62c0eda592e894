/** A keydown handler from a table of keys. Shortcuts such as Alt+Left stay the browser's. */
export const onKeys =
  <Value>(
    { isEnabled }: { isEnabled: boolean },
    table: Readonly<Record<string, Value | undefined>>,
    handler: (value: Value) => void,
  ) =>
  (event: KeyboardEvent): void => {
    const value = table[event.key];
    if (value === undefined || !isEnabled || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    handler(value);
  };

/** The left and right arrows, for a row that runs from the leading edge. */
export const sideArrows = <Value>(
  { isMirrored }: { isMirrored: boolean },
  back: Value,
  forward: Value,
) => ({
  ArrowLeft: isMirrored ? forward : back,
  ArrowRight: isMirrored ? back : forward,
});
