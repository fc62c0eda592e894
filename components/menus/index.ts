export { Menu, type MenuProps } from './menu.js';
