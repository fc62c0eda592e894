export { OutlineGroup, type OutlineGroupProps } from './outline-group.js';
