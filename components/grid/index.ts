export {
  gridCellAnchor,
  gridCellColumns,
  gridCellUnsizedAxes,
  gridColumnAlignment,
} from './grid-cell.js';
export { Grid, GridRow, type GridProps, type GridRowProps } from './grid.js';
