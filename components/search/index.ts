export { searchable, type SearchableOptions } from './searchable.js';
