export type { Edges } from '../../renderer/values/edges.js';
export {
  ignoresSafeArea,
  safeAreaInset,
  safeAreaPadding,
  type SafeAreaInsetOptions,
} from './safe-area.js';
