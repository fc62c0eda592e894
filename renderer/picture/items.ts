import {
  childrenOf,
  type Child,
  type Figure,
  type Item,
  type Mark,
  type PaintedRun,
} from '../display/index.js';

/** An item and all in it, masks included. */
export function* itemsIn(item: Item | undefined): Generator<Item> {
  if (!item) return;
  yield item;
  for (const each of childrenOf(item)) yield* itemsIn(each.item);
  if (item.kind === 'group') yield* itemsIn(item.mask?.item);
}

export function* figuresIn(marks: readonly Mark[]): Generator<Figure> {
  for (const { figure } of marks) {
    yield figure;
    if (figure.kind === 'layer') yield* figuresIn(figure.marks);
  }
}

/** All the letters in an item, those of drawings and of fields too. */
export const runsIn = (item: Item | undefined): PaintedRun[] =>
  [...itemsIn(item)].flatMap((each) => {
    if (each.kind === 'embedded') return runsIn(each.key.picture?.(each.size));
    if (each.kind === 'drawing')
      return [...figuresIn(each.marks)].flatMap((figure) =>
        figure.kind === 'runs' ? figure.runs : [],
      );
    return each.kind === 'text' ? each.runs : [];
  });

/** A copy in which each item is what `change` makes of it, from the inside out. */
export function mapItems(item: Item, change: (item: Item) => Item): Item {
  if (item.kind !== 'group') return change(item);
  const map = (each: Child) => ({ ...each, item: mapItems(each.item, change) });
  return change({
    ...item,
    children: item.children.map(map),
    ...(item.mask && { mask: map(item.mask) }),
  });
}

/** The same for marks. */
export const mapMarks = (marks: readonly Mark[], change: (mark: Mark) => Mark | Mark[]): Mark[] =>
  marks.flatMap((mark) => {
    const { figure } = mark;
    return change(
      figure.kind === 'layer'
        ? { ...mark, figure: { ...figure, marks: mapMarks(figure.marks, change) } }
        : mark,
    );
  });
