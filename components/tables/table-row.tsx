import type { ReactElement, ReactNode } from 'react';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import type { OutlinePlace } from '../lists/keys.js';
import { CHEVRON_ROOM, ExpandButton, INDENT, OutlineRowLayer } from '../outlines/outline-row.js';
import { HStack } from '../stacks/stacks.js';
import { overlay } from '../styling/background.js';
import { plainText, Text } from '../text/text.js';
import { Cells, inCell } from './cell-layers.js';
import type { Column } from './table-column.js';

/** Where a row stands in a tree, and what opens it. */
export interface Branch {
  readonly place: OutlinePlace;
  readonly toggle: () => void;
}

const asBranch = defineModifier('Table', (chain, branch: Branch) =>
  chain.wrap(OutlineRowLayer, branch),
);

/** Indents the first cell, behind a chevron if the row can have children. */
function indenting({ place: { level, isExpanded }, toggle }: Branch) {
  const button = isExpanded !== undefined && (
    <ExpandButton
      {...{ isExpanded }}
      onPress={toggle}
      modifiers={[frame({ width: CHEVRON_ROOM - 8 })]}
    />
  );
  return [
    padding({ leading: CHEVRON_ROOM }),
    overlay(button, { alignment: 'leading' }),
    padding({ leading: level * INDENT }),
  ];
}

interface TableRowProps<Item> extends ViewProps {
  item: Item;
  columns: readonly Column<Item>[];
  branch: Branch | undefined;
}

export function TableRow<Item>({
  item,
  columns,
  branch,
  modifiers,
}: TableRowProps<Item>): ReactElement {
  const cells = columns.map(({ id, content, alignment }, index): ReactNode => {
    const view = content(item);
    const Cell = plainText(view) === undefined ? HStack : Text;
    return (
      <Cell
        key={id}
        modifiers={[index === 0 && branch && indenting(branch), inCell(alignment, index)]}
      >
        {view}
      </Cell>
    );
  });
  return <Cells modifiers={[branch && asBranch(branch), modifiers]}>{cells}</Cells>;
}
