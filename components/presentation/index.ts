export { alert, type AlertOptions } from './alert.js';
export { useDismiss } from './contexts.js';
export type { PresentationDetent } from './detents.js';
export { sheet, type SheetOptions } from './sheet.js';
