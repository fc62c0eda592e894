export { LabeledContent, labelsHidden, type LabeledContentProps } from './labeled-content.js';
export { tint } from './tint.js';
