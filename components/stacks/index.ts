export { HStack, VStack, ZStack } from './stacks.js';
export type { HStackProps, VStackProps, ZStackProps } from './stacks.js';
export { Spacer, type SpacerProps } from './spacer.js';
export { Divider, type DividerProps } from './divider.js';
