export { sortedUsing, type SortDescriptor, type SortOptions } from './sorting.js';
export { TableColumn, type TableColumnProps } from './table-column.js';
export { tableStyle, type TableStyle } from './table-style.js';
export { Table, type TableProps } from './table.js';
