import type { Environment } from '../environment/environment.js';
import type { Layer } from '../layout/layer.js';
import type { Check } from '../values/check.js';
import type { ViewNode } from './view-node.js';

export type LayerClass<Props> = new (node: ViewNode, link: Link<Props>) => Layer<Props>;

/** Describes one layer: a view itself, or one link in its chain of modifiers. */
export interface Link<Props = unknown> {
  readonly name: string;
  /** It takes a link with these props. Saying so here would keep links of different props apart. */
  readonly Layer: {
    new (node: ViewNode, link: never): Layer;
    /** How much it counts towards the limit on nesting: more than 1 if it takes more stack. */
    readonly nestingWeight?: number;
  };
  readonly props: Props;
  readonly environment: Environment;
  readonly check: Check;
  /** Names the child node that holds the view inside this modifier, if it has one. */
  readonly slot?: string | undefined;
}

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
