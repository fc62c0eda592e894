import type { ReactElement } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { frame } from '../frames/frame.js';

/** Takes all that it is proposed, and centres a user's content in that, as a Host does. */
export function Filling({
  name,
  modifiers,
  children,
}: ContainerProps & { name: string }): ReactElement {
  const all = frame({ minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity });
  return useView(name, [all, modifiers]).render(ImplicitStackLayer, IMPLICIT_COLUMN, children);
}
