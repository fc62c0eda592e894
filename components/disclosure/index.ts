export { DisclosureGroup, type DisclosureGroupProps } from './disclosure-group.js';
