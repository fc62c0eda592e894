import type { Link } from '../layout/index.js';

/** The props of a host element. */
export interface NodeDescription {
  readonly view: Link;
  /** Innermost first. A modifier that adds no layer leaves a hole, so the others keep their index. */
  readonly chain: readonly (Link | undefined)[];
  /** Set on a node that holds the view inside one of its parent's modifiers. */
  readonly slot?: string | undefined;
  readonly setState?: SetState | undefined;
}

/** Has React run an update while it renders the view, where a boundary catches what it throws. */
export type SetState = (update: () => never) => void;
