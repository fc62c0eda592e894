export type { LayoutDirection, Orientation, SizeClass } from '../../renderer/environment/keys.js';
export type { PreferenceKey } from '../../renderer/layout/preferences.js';
export { environment, useEnvironment, type EnvironmentValues } from './environment.js';
export { ForEach, type ForEachProps } from './for-each.js';
export { Group, type GroupProps } from './group.js';
export type { Identity } from './identity.js';
export {
  onPreferenceChange,
  preference,
  preferenceKey,
  transformPreference,
  type PreferenceKeyOptions,
} from './preference.js';
export { testID } from './test-id.js';

export type { OpenURLAction } from '../core/open-url.js';
