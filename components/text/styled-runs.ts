import type { Layer } from '../../renderer/layout/index.js';
import { equal, type Environment } from '../../renderer/values/index.js';
import { applyModifiers } from '../core/chain.js';
import type { Modifiers } from '../core/modifier.js';
import { scopeOf } from '../core/scope.js';

/** Stretches of a text in a few styles. They are one view, since a view for each would cost far more than its letters. */
export class StyledRuns {
  constructor(
    readonly runs: readonly { readonly text: string; readonly style: number }[],
    /** The text modifiers of a style. */
    private readonly modifiersOf: (style: number) => Modifiers,
  ) {}

  /** The environment of each style, inside that of the text. */
  environmentsIn({ environment, check }: Layer): Map<number, Environment> {
    const styles = [...new Set(this.runs.map(({ style }) => style))];
    const inside = (style: number) =>
      applyModifiers(scopeOf(environment), this.modifiersOf(style), check).environment;
    return new Map(styles.map((style) => [style, inside(style)]));
  }

  equals(other: StyledRuns): boolean {
    return this.modifiersOf === other.modifiersOf && equal(this.runs, other.runs);
  }
}

/** What a Text holds. Without either, its children hold the strings and nested Texts. */
export type TextContent = string | StyledRuns | undefined;
