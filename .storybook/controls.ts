import type { Preview } from '@storybook/react-vite';

type Enhancer = NonNullable<Preview['argTypesEnhancers']>[number];

/**
 * Storybook gives every prop of a view a control, also one that the story does not pass on, or that
 * takes a function. Those keep their row in the table, with no control.
 */
export const controlsForArgsOnly: Enhancer = ({ argTypes, initialArgs }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([name, type]) => [
      name,
      name in initialArgs ? type : { ...type, control: false },
    ]),
  );
