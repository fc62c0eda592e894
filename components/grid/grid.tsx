import type { ReactElement } from 'react';
import {
  toGuide,
  toGuidePair,
  type Alignment,
  type VerticalAlignment,
} from '../../renderer/layout/index.js';
import { Modified } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { structure } from '../core/structure.js';
import { useView } from '../core/use-view.js';
import { GridRowLayer } from './cells.js';
import { GridLayer } from './grid-layer.js';

export interface GridProps extends ContainerProps {
  /**
   * The gap between columns.
   * @default the largest that an HStack would leave between two cells that meet there
   */
  horizontalSpacing?: number;
  /**
   * The gap between rows.
   * @default the same for a VStack
   */
  verticalSpacing?: number;
  /**
   * Where a cell lies in its slot, unless it, its column or its row says otherwise.
   * @default 'center'
   */
  alignment?: Alignment;
}

/**
 * Lays views out in rows and columns, each as large as its largest cell. A child outside a GridRow
 * spans all the columns.
 * @example <Grid><GridRow><Text>Tea</Text><Text>3</Text></GridRow><Divider /></Grid>
 */
export function Grid(props: GridProps): ReactElement {
  const view = useView('Grid', props.modifiers);
  const { check } = view;
  const options = {
    alignment: toGuidePair(props.alignment, check),
    horizontalSpacing: check.number('horizontalSpacing', props.horizontalSpacing),
    verticalSpacing: check.number('verticalSpacing', props.verticalSpacing),
  };
  return view.render(GridLayer, options, props.children);
}

export interface GridRowProps extends ContainerProps {
  /**
   * The guide that the row's cells are lined up on.
   * @default the Grid's
   */
  alignment?: VerticalAlignment;
}

/**
 * A row of a Grid, with a cell for each child. Its modifiers go to each cell, and outside a Grid it
 * is a Group.
 * @example <GridRow alignment="firstTextBaseline"><Text>Total</Text><Text>12</Text></GridRow>
 */
export function GridRow({ alignment, modifiers, children }: GridRowProps): ReactElement {
  const { environment } = useScope('<GridRow>');
  const check = environment.checks.forView('GridRow');
  const guide = alignment === undefined ? undefined : toGuide('vertical', alignment, check);
  const cells = (
    <Modified name="GridRow" modifiers={modifiers}>
      {children}
    </Modified>
  );
  return structure('GridRow', environment, GridRowLayer, guide, cells);
}
