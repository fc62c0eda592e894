export { accessibilityHint, accessibilityLabel, accessibilityValue, help } from './descriptions.js';
export {
  accessibilityAction,
  accessibilityElement,
  accessibilityHidden,
  type AccessibilityChildBehavior,
} from './grouping.js';
export { accessibilityRemoveTraits } from './remove-traits.js';
export { testID } from './test-id.js';
export { accessibilityAddTraits, accessibilityHeading, type AccessibilityTrait } from './traits.js';
export {
  accessibilityAdjustableAction,
  type AccessibilityAdjustmentDirection,
} from './adjustable-action.js';
export { accessibilityRepresentation } from './representation.js';
