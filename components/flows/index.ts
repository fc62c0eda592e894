export { Flex, flex, type FlexOptions, type FlexProps } from './flex.js';
export {
  HFlow,
  hFlowLayout,
  VFlow,
  vFlowLayout,
  type HFlowProps,
  type VFlowProps,
} from './flow.js';
export {
  HMasonry,
  hMasonryLayout,
  VMasonry,
  vMasonryLayout,
  type HMasonryProps,
  type VMasonryProps,
} from './masonry.js';
