export { contextMenu } from './context-menu.js';
export { menuActionDismissBehavior } from './menu-dismissal.js';
export { menuIndicator } from './menu-indicator.js';
export { Menu, menuStyle, type MenuProps, type MenuStyle } from './menu.js';
