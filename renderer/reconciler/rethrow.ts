import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Failure } from './last-boundary.js';

const MOST_FRAMES = 100;

/** A line of a component stack without what React puts around a name that it knows nothing more of. */
const labelOf = (line: string) => line.trim().replace(/^at | \(<anonymous>\)$|@unknown:0:0$/g, '');

/**
 * Throws an error of the other renderer's in this one's tree. It does so from inside stand-ins for
 * the components that the error came through, so that a boundary's `componentStack` has them.
 */
export function rethrow({ error, componentStack }: Failure): ReactElement {
  const labels = (componentStack ?? '').split('\n').map(labelOf).filter(Boolean);
  const [innermost = 'Quoin', ...others] = labels.slice(0, MOST_FRAMES);
  // React calls a component with no props to find its place in the source. These must not answer.
  const named = (displayName: string, render: (props?: { children?: ReactNode }) => ReactNode) =>
    Object.assign(render, { displayName });
  const thrower = named(innermost, (props) => {
    if (props) throw error;
    return null;
  });
  return others.reduce<ReactElement>(
    (inner, label) =>
      createElement(
        named(label, (props) => props?.children),
        null,
        inner,
      ),
    createElement(thrower),
  );
}
