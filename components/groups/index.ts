export type { Identity } from '../core/identity.js';
export { ForEach, type ForEachProps } from './for-each.js';
export { Group, type GroupProps } from './group.js';
export { viewModifier, type ViewModifier, type ViewModifierProps } from './view-modifier.js';
