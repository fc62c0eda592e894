export { refreshable } from './refreshable.js';
