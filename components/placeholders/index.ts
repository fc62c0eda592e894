export {
  ContentUnavailableView,
  type ContentUnavailableViewProps,
} from './content-unavailable-view.js';
export { redacted } from './redacted.js';
