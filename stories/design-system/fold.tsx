import {
  accessibilityHidden,
  foregroundStyle,
  HStack,
  Text,
  VStack,
  type DisclosureGroupStyleProps,
} from 'quoin';
import { focusOutline } from './focus-outline.js';

export const Fold = ({
  label,
  content,
  isExpanded,
  headerModifiers,
}: DisclosureGroupStyleProps) => (
  <VStack alignment="leading" spacing={10}>
    <HStack modifiers={[headerModifiers, focusOutline()]}>
      <Text modifiers={[foregroundStyle('tint'), accessibilityHidden()]}>
        {isExpanded ? '[-]' : '[+]'}
      </Text>
      {label}
    </HStack>
    {content}
  </VStack>
);
