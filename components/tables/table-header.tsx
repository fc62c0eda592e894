import { useState, type ReactElement } from 'react';
import { wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import { at, clamp, deliver, type Proposal, type Size } from '../../renderer/values/index.js';
import { mapElements, withAttributes } from '../accessibility/semantics.js';
import { pressable } from '../buttons/button.js';
import { ColumnDivider, KEY_STEP } from '../controls/column-divider.js';
import { element } from '../core/element.js';
import { onKeys, sideArrows } from '../core/key-table.js';
import { defineModifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { withoutOwnTabStop } from '../editing/cells.js';
import { SelectableList } from '../editing/selectable-list.js';
import { rotationEffect } from '../effects/transforms.js';
import { useEnvironment } from '../environment/environment.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { onGeometryChange } from '../geometry/on-geometry-change.js';
import { Glyph } from '../images/glyphs.js';
import { outsideRows } from '../lists/outside-rows.js';
import { Color } from '../shapes/color.js';
import { HStack } from '../stacks/stacks.js';
import { background, overlay } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { Text } from '../text/text.js';
import { Cells, inCell } from './cell-layers.js';
import { columnRangesKey, columnWidths } from './column-widths.js';
import type { SortDescriptor } from './sorting.js';
import type { Column } from './table-column.js';

/** The arrows reach the headers from the rows. Where there is no row, Tab reaches the first. */
class HeaderRowLayer extends PaintingLayer<{ isTabStop: boolean }> implements EventListenerObject {
  handleEvent(event: KeyboardEvent): void {
    deliver(event, () => SelectableList.of(this).moveInHeader(this, event));
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const content = super.paint(proposal, size);
    const change = (each: ElementSpec) =>
      this.props.isTabStop && each.attributes['aria-colindex'] === '1'
        ? withAttributes(each, { tabindex: '0' })
        : withoutOwnTabStop(each);
    const attributes = { role: 'row', 'aria-rowindex': '1' };
    const connect = (row: HTMLElement) => row.addEventListener('keydown', this);
    return wrap(size, content && mapElements(content, change), {
      element: { key: this, tag: 'div', attributes, connect },
    });
  }
}

const asHeaderRow = defineModifier('Table', (chain, isTabStop: boolean) =>
  chain.wrap(HeaderRowLayer, { isTabStop }),
);

interface ColumnHeaderProps {
  column: Column<never>;
  index: number;
  width: number;
  order: SortDescriptor['order'];
  onSort: (() => void) | undefined;
  onResize: (width: number) => void;
}

function ColumnHeader({ column, index, width, order, onSort, onResize }: ColumnHeaderProps) {
  const { title, alignment, width: range } = column;
  const isMirrored = useEnvironment('layoutDirection') === 'rightToLeft';
  const isEnabled = useEnvironment('isEnabled');
  const label = `${useStrings().resizeColumn}, ${title}`;
  const isResizable = range.min < range.max;
  const resize = onKeys({ isEnabled }, sideArrows({ isMirrored }, -KEY_STEP, KEY_STEP), (step) =>
    onResize(clamp(Math.round(width + step), range.min, range.max)),
  );
  const attributes = {
    role: 'columnheader',
    tabindex: '-1',
    'aria-label': title,
    'aria-colindex': String(index + 1),
    'aria-sort':
      onSort && (order ? { forward: 'ascending', reverse: 'descending' }[order] : 'none'),
    'aria-keyshortcuts': isResizable ? 'Shift+ArrowLeft Shift+ArrowRight' : undefined,
  };
  const keydown = (event: KeyboardEvent) => event.shiftKey && isResizable && resize(event);
  const line = (
    <Color color="separator" modifiers={[frame({ width: 1 }), padding({ vertical: 8 })]} />
  );
  const divider = isResizable && (
    <ColumnDivider
      {...{ label, width, range }}
      edge="trailing"
      onChange={onResize}
      isTabStop={false}
      modifiers={[background(line, { alignment: 'trailing' })]}
    />
  );
  const turn = (order === 'forward') === isMirrored ? 90 : -90;
  return (
    <HStack
      spacing={6}
      modifiers={[
        foregroundStyle(order ? 'primary' : 'secondary'),
        inCell(alignment),
        onSort && pressable(onSort),
        overlay(divider, { alignment: 'trailing' }),
        element({ attributes, on: { keydown } }),
      ]}
    >
      <Text>{title}</Text>
      {order && (
        <Glyph
          name="forward"
          modifiers={[font('caption'), foregroundStyle('tint'), rotationEffect(turn)]}
        />
      )}
    </HStack>
  );
}

interface TableHeaderProps<Item> {
  columns: readonly Column<Item>[];
  /** The first level of the sort. */
  sort: SortDescriptor<Item> | undefined;
  onSort: ((pressed: SortDescriptor<Item>) => void) | undefined;
  /** Is given the widths of the columns up to the one that the user has resized. */
  onResize: (widths: readonly number[]) => void;
  hasRows: boolean;
}

export function TableHeader<Item>(props: TableHeaderProps<Item>): ReactElement {
  const { columns, sort, onSort, onResize, hasRows } = props;
  const [room, setRoom] = useState<number>();
  const widths = columnWidths(useScope('<Table>').environment.get(columnRangesKey), room);
  const line = (
    <Color color="separator" modifiers={[frame({ height: 1 / useEnvironment('displayScale') })]} />
  );
  return (
    <Cells
      modifiers={[
        font({ textStyle: 'subheadline', weight: 'semibold' }),
        outsideRows,
        onGeometryChange(({ size }) => size.width, setRoom),
        overlay(line, { alignment: 'bottom' }),
        asHeaderRow(!hasRows),
      ]}
    >
      {columns.map((column, index) => {
        const own = column.sort;
        return (
          <ColumnHeader
            key={column.id}
            column={column}
            index={index}
            width={at(widths, index)}
            order={sort?.column === column.id ? (sort.order ?? 'forward') : undefined}
            onSort={own && onSort && (() => onSort(own))}
            onResize={(width) => onResize([...widths.slice(0, index), width])}
          />
        );
      })}
    </Cells>
  );
}
