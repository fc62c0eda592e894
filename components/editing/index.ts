export { EditButton, editMode, type EditButtonProps } from './edit-mode.js';
export { listSelection, type ListSelectionOptions } from './list-selection.js';
export { onDelete } from './on-delete.js';
export { onMove } from './on-move.js';
export { swipeActions, type SwipeActionsOptions } from './swipe-actions.js';
