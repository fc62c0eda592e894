import { callHandler } from '../../renderer/input/index.js';
import type { Identity } from '../core/identity.js';
import type { SelectingColumn } from '../lists/keys.js';

export type SelectionValue = Identity | null | undefined | ReadonlySet<Identity>;

/** The selection of a List as the app has it, for one render. */
export class SelectionBinding {
  readonly isMultiple: boolean;
  readonly ids: ReadonlySet<Identity>;

  constructor(
    value: SelectionValue,
    /** Left out where rows only take the focus. */
    private readonly onChange: ((value: never) => void) | undefined,
    readonly onPrimaryAction: ((id: never) => void) | undefined,
    readonly column: SelectingColumn | null,
  ) {
    const isSet = typeof value === 'object' && value !== null;
    this.isMultiple = isSet;
    this.ids = isSet ? value : new Set(value === null || value === undefined ? [] : [value]);
  }

  get canSelect(): boolean {
    return this.onChange !== undefined;
  }

  /** A row reads it when a change is due, and compares only what it shows. */
  equals(): boolean {
    return true;
  }

  /** Asks the app for a selection, unless it has that. Returns whether it asked. */
  change(ids: ReadonlySet<Identity>): boolean {
    if (ids.size === this.ids.size && [...ids].every((id) => this.ids.has(id))) return false;
    this.column?.willChange();
    callHandler(this.onChange, (this.isMultiple ? ids : [...ids][0]) as never);
    return true;
  }

  /** Selects one row that the user wants to see. */
  choose(id: Identity): void {
    const { column } = this;
    if (!this.change(new Set([id]))) callHandler(() => column?.didReselect(), undefined);
    callHandler(() => column?.didChoose(), undefined);
  }
}
