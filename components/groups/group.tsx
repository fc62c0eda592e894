import type { ReactElement } from 'react';
import { Modified } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';

export type GroupProps = ContainerProps;

/**
 * Gives its modifiers to each view inside, and has no frame of its own. This is how to modify a
 * component of your own.
 * @example <Group modifiers={[padding()]}><Avatar /><Name /></Group>
 */
export function Group(props: GroupProps): ReactElement {
  return <Modified name="Group" {...props} />;
}
