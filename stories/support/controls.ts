// Controls for the catalogue's panel, each of which offers only values that work.

export const range = (min: number, max: number) =>
  ({ control: { type: 'range', min, max } }) as const;

export const oneOf = (...options: string[]) => ({ control: 'select', options }) as const;

export const someOf = (...options: string[]) => ({ control: 'inline-check', options }) as const;

export const alignments = oneOf(
  ...['topLeading', 'top', 'topTrailing'],
  ...['leading', 'center', 'trailing'],
  ...['bottomLeading', 'bottom', 'bottomTrailing'],
);

export const verticalAlignments = oneOf(
  'top',
  'center',
  'bottom',
  'firstTextBaseline',
  'lastTextBaseline',
);

export const colors = oneOf(
  ...['red', 'orange', 'yellow', 'green', 'mint', 'teal', 'cyan', 'blue', 'indigo', 'purple'],
  ...['pink', 'brown', 'gray', 'accent', 'primary', 'secondary', 'rebeccapurple', '#0a7ea4'],
);

export const spacings = { horizontalSpacing: range(0, 32), verticalSpacing: range(0, 32) };
