import type { ReactNode } from 'react';
import type { Chain } from './chain.js';

declare const modifierBrand: unique symbol;

/** Changes the view that it is given to. Functions such as `padding` and `font` make one. */
export interface Modifier {
  readonly [modifierBrand]: true;
}

/** Modifiers, innermost first. Lists may nest, and falsy entries are skipped. */
export type Modifiers = readonly (Modifier | Modifiers | false | null | undefined | 0 | '')[];

/** What every view takes. */
export interface ViewProps {
  /**
   * Applied in order, each around the result of those before it.
   * @example <Text modifiers={[padding(), background('yellow')]}>Hello</Text>
   */
  modifiers?: Modifiers;
}

/** What every view that holds other views takes. */
export interface ContainerProps extends ViewProps {
  children?: ReactNode;
}

/** What a modifier is inside Quoin. It acts when it meets its view, so that errors can name both. */
export class ModifierDefinition implements Modifier {
  declare readonly [modifierBrand]: true;

  constructor(
    readonly name: string,
    readonly apply: (chain: Chain) => void,
  ) {}
}

export const modifier = (name: string, apply: (chain: Chain) => void): Modifier =>
  new ModifierDefinition(name, apply);
