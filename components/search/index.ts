export { searchCompletion } from './search-completion.js';
export type { SearchableOptions } from './search-field.js';
export { searchScopes, type SearchScopesOptions } from './search-scopes.js';
export { searchSuggestions } from './search-suggestions.js';
export { searchable } from './searchable.js';
