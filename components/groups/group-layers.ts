import type { ReactNode } from 'react';
import { StructureLayer, type LayerOwner } from '../../renderer/layout/index.js';
import { EnvironmentKey, type Check, type Environment } from '../../renderer/values/index.js';
import type { Modifiers } from '../core/modifier.js';

export type RowId = string | number;

/** What a ForEach makes its rows from. */
export interface Source {
  readonly data: readonly unknown[];
  readonly idAt: (index: number) => RowId;
  readonly build: (item: never, index: number) => ReactNode;
  readonly typeSelectEquivalent: ((item: never) => string) | undefined;
  readonly modifiers: Modifiers | undefined;
  readonly environment: Environment;
  readonly check: Check;
}

/** One item of a ForEach. */
export class RowLayer extends StructureLayer<{ id: RowId; index: number }> {}

/** A Section, or its header or footer. */
export class SectionLayer extends StructureLayer<'section' | 'header' | 'footer'> {}

/** The rows of a ForEach that exist. */
export interface RowWindow {
  readonly start: number;
  readonly end: number;
  /** The rows that are in use, in order. They stay, even outside the others. */
  readonly kept: readonly number[];
}

export interface RangeProps extends RowWindow {
  readonly count: number;
  /** A function, so that comparing props does not compare all the data. */
  readonly source: () => Source;
  readonly indexOf: (id: RowId) => number;
  readonly idAt: (index: number) => RowId;
  readonly show: (window: RowWindow) => void;
}

/** What a ForEach expects of the rows that it has not built. */
export class Estimate {
  /** The mean length of a line with the gap before it, and of how many cells a row puts on it. */
  pitch = 0;
  cellsPerRow = 1;
  /** Whether rows hold sections or lists of their own, and so take whole lines. */
  isBlocks = false;
  /** How far the rows before the window are known to differ from the mean, in length and in cells. */
  drift = 0;
  cellDrift = 0;
  /** A row whose place must not change when the mean does, or when the window moves. */
  pin: { index: number; offset: number; column: number | undefined } | undefined = undefined;
  /** Totals over the rows that were built earlier. No memory is kept for each. */
  readonly past = { rows: 0, pitch: 0, cells: 0 };

  /** `basis` is what the sizes depend on. When it changes, they are learnt anew. */
  constructor(readonly basis = '') {}
}

const hasSection = (node: LayerOwner): boolean =>
  node.base instanceof SectionLayer || (node.base.isStructure && node.members().some(hasSection));

/** A ForEach in a lazy container. */
export class RangeLayer extends StructureLayer<RangeProps> {
  estimate = new Estimate();
  /** Asks that its next window grow towards all the rows, since one that is wanted may lie in any. */
  isSearched = false;
  /** The room that its first section has beyond the others', which is kept out of their mean. */
  lead = 0;
  private heldSections = false;

  /** Whether its rows are sections. While none is built, the last answer stands. */
  get holdsSections(): boolean {
    if (this.node.subviews.length > 0) this.heldSections = hasSection(this.node);
    return this.heldSections;
  }
}

/** Whether something may look for the rows of a ForEach, which otherwise need no node. */
export const hasScrollReaderKey = new EnvironmentKey(false);
