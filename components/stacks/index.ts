export { Divider, type DividerProps } from './divider.js';
export { Spacer, type SpacerProps } from './spacer.js';
export {
  HStack,
  VStack,
  ZStack,
  type HStackProps,
  type VStackProps,
  type ZStackProps,
} from './stacks.js';
