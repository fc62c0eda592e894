export type { Anchor, AnchorSource } from '../../renderer/layout/anchor.js';
export type { PreferenceKey } from '../../renderer/layout/preferences.js';
export { anchorPreference } from './anchor-preference.js';
export { backgroundPreferenceValue, overlayPreferenceValue } from './preference-value.js';
export {
  onPreferenceChange,
  preference,
  preferenceKey,
  transformPreference,
  type PreferenceKeyOptions,
} from './preference.js';
