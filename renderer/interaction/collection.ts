/** What a view says about one of its rows, options or tabs. It need not be mounted. */
export interface CollectionItem<Id = unknown> {
  readonly id: Id;
  /** What typing finds it by. */
  readonly text?: string | undefined;
  readonly isDisabled?: boolean;
  /** How many items it is nested in. Its parent is the last one before it with fewer. */
  readonly level?: number;
  /** Left out for an item that can have no children. */
  readonly isExpanded?: boolean | undefined;
  /** How many parts of it can take the focus, in a collection of two dimensions. */
  readonly cellCount?: number;
}

/** The items that are not inside a collapsed one, in reading order. */
export type Collection<Id = unknown> = readonly CollectionItem<Id>[];

/** An item, or one of its cells. An index of -1 is before every item. */
export interface CollectionPosition {
  readonly index: number;
  readonly cell?: number | undefined;
}
