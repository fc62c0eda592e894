export { alert, type AlertOptions } from './alert.js';
export { useDismiss } from './contexts.js';
export type { PresentationDetent } from './detents.js';
export { Menu, type MenuProps } from './menu.js';
export { NavigationLink, type NavigationLinkProps } from './navigation-link.js';
export { NavigationStack, type NavigationStackProps } from './navigation-stack.js';
export {
  navigationTitle,
  toolbar,
  type NavigationTitleOptions,
  type ToolbarOptions,
} from './page-modifiers.js';
export { sheet, type SheetOptions } from './sheet.js';
