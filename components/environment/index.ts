export type { LayoutDirection, Orientation, SizeClass } from '../../renderer/values/index.js';
export type { OpenURLAction } from '../core/open-url.js';
export type { BuiltInStrings } from '../core/strings.js';
export { environment, useEnvironment, type EnvironmentValues } from './environment.js';
