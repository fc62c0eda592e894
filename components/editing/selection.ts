import { callHandler } from '../../renderer/input/index.js';
import { type Identity } from '../core/identity.js';
import type { SelectingColumn } from '../lists/keys.js';

/** How a click or a key changes a selection of many. */
export type Extent = 'only' | 'toggle' | 'range';

/** The selection of a List, for one render. */
export class Selection {
  readonly isMultiple: boolean;
  readonly ids: ReadonlySet<Identity>;

  constructor(
    value: Identity | null | undefined | ReadonlySet<Identity>,
    private readonly onChange: (value: never) => void,
    readonly column: SelectingColumn | null,
  ) {
    const isSet = typeof value === 'object' && value !== null;
    this.isMultiple = isSet;
    this.ids = isSet ? value : new Set(value === null || value === undefined ? [] : [value]);
  }

  /** A row reads it when a change is due, and compares only what it shows. */
  equals(): boolean {
    return true;
  }

  select(id: Identity, extent: Extent, range: () => Identity[] = () => [id]): void {
    if (extent === 'only' && this.ids.size === 1 && this.ids.has(id)) return;
    const ids = new Set(extent === 'toggle' ? this.ids : extent === 'range' ? range() : [id]);
    if (extent === 'toggle' && !ids.delete(id)) ids.add(id);
    callHandler(() => this.column?.willChange(), undefined);
    callHandler(this.onChange, (this.isMultiple ? ids : id) as never);
  }
}
