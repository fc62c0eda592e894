export { labelStyle, type LabelStyle } from './label-style.js';
export { Label, type LabelProps, type LabelStyleProps } from './label.js';
export {
  LabeledContent,
  labeledContentStyle,
  labelsHidden,
  type LabeledContentProps,
  type LabeledContentStyle,
  type LabeledContentStyleProps,
} from './labeled-content.js';
