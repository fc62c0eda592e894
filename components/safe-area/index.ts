export type { Edges } from '../../renderer/values/index.js';
export {
  ignoresSafeArea,
  safeAreaInset,
  safeAreaPadding,
  type SafeAreaInsetOptions,
} from './safe-area.js';
