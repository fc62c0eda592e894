export type { Anchor, AnchorSource, PreferenceKey } from '../../renderer/layout/index.js';
export { anchorPreference } from './anchor-preference.js';
export { backgroundPreferenceValue, overlayPreferenceValue } from './preference-value.js';
export {
  onPreferenceChange,
  preference,
  preferenceKey,
  transformPreference,
  type PreferenceKeyOptions,
} from './preference.js';
