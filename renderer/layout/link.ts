import { Timeline } from '../display/index.js';
import type { Check, Environment } from '../values/index.js';
import type { Layer } from './layer.js';
import type { LayerOwner } from './owner.js';

export type LayerClass<Props> = new (node: LayerOwner, link: Link<Props>) => Layer<Props>;

/** Describes one layer: a view itself, or one link in its chain of modifiers. */
export interface Link<Props = unknown> {
  readonly name: string;
  /** It takes a link with these props. Saying so here would keep links of different props apart. */
  readonly Layer: {
    new (node: LayerOwner, link: never): Layer;
    /** How much it counts towards the limit on nesting: more than 1 if it takes more stack. */
    readonly nestingWeight?: number;
    /** Whether it makes a row of its view, or else goes around such a row wherever it was written. */
    readonly rowPart?: 'row' | 'around';
    /** Whether it puts the link's `timeline` in its item. */
    readonly playsTimeline?: boolean;
  };
  readonly props: Props;
  /** The future of the props, in a transition that the compositor plays. */
  readonly timeline?: Timeline<Props> | undefined;
  readonly environment: Environment;
  readonly check: Check;
  /** Names the child node that holds the view inside this modifier, if it has one. */
  readonly slot?: string | undefined;
}
