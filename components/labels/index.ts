export { Label, type LabelProps } from './label.js';
export { LabeledContent, labelsHidden, type LabeledContentProps } from './labeled-content.js';
