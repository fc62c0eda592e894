import type { ComponentType, ReactNode } from 'react';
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

interface ModifierTraits {
  /** The component of one that `viewModifier` made. */
  readonly Body?: ComponentType<{ content: ReactNode }>;
  /** Makes that component's props of the first argument, which otherwise is those props. */
  readonly propsOf?: (argument: never) => object;
  /** Whether it speaks of a whole row of a List, even from inside a modifier of the app's own. */
  readonly isForRow?: boolean;
}

/** A function that makes modifiers of one kind. */
export interface ModifierType<Args extends unknown[] = never[]> {
  (...args: Args): Modifier;
  /** It acts when it meets its view, so that errors can name both. */
  readonly definition: ModifierTraits & {
    readonly name: string;
    apply(chain: Chain, ...args: Args): void;
  };
}

/**
 * What a modifier is inside Quoin: plain data, as an element is. So two can be compared before
 * either is applied, and React can send one from a server, with its type as a client reference.
 */
export interface ModifierData extends Modifier {
  readonly type: ModifierType;
  readonly args: never[];
}

export const isModifier = (value: unknown): value is ModifierData =>
  (value as Partial<ModifierData> | null | undefined)?.type?.definition !== undefined;

/** Makes the function that users call. The build marks each call of this as pure, for bundlers. */
export function defineModifier<Args extends unknown[]>(
  name: string,
  apply: (chain: Chain, ...args: Args) => void,
  traits?: ModifierTraits,
): (...args: Args) => Modifier {
  const type = (...args: Args) => ({ type, args }) as unknown as Modifier;
  type.definition = { name, apply, ...traits };
  return type;
}

/** A modifier for one use inside Quoin. No other equals it, so one that is made in a render is applied in each. */
export const modifier = (name: string, apply: (chain: Chain) => void): Modifier =>
  defineModifier(name, apply)();

/** One that `viewModifier` made. */
export type ViewModifierData = ModifierData & {
  readonly type: { readonly definition: Required<Pick<ModifierTraits, 'Body'>> };
};

export const isViewModifier = (value: unknown): value is ViewModifierData =>
  isModifier(value) && value.type.definition.Body !== undefined;

export const holdsViewModifier = (entry: unknown): boolean =>
  Array.isArray(entry) ? entry.some(holdsViewModifier) : isViewModifier(entry);

/** The entries in one list, with the falsy ones in their places. */
export const flattenModifiers = (modifiers: Modifiers): Modifiers =>
  ([modifiers] as unknown[]).flat(Infinity) as Modifiers;
