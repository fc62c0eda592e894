export { contextMenu } from './context-menu.js';
export { Menu, menuStyle, type MenuProps, type MenuStyle } from './menu.js';
