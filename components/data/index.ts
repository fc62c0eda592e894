export { Group, type GroupProps } from './group.js';
export { ForEach, type ForEachProps } from './for-each.js';
export type { Identity } from './identity.js';
export { environment, useEnvironment, type EnvironmentValues } from './environment.js';
export type { LayoutDirection, Orientation, SizeClass } from '../../renderer/environment/keys.js';
export {
  onPreferenceChange,
  preference,
  preferenceKey,
  transformPreference,
  type PreferenceKeyOptions,
} from './preference.js';
export type { PreferenceKey } from '../../renderer/layout/preferences.js';
export { testID } from './test-id.js';
