import { accessibilityHidden, foregroundStyle, Text } from 'quoin';

/** Shows a field's label at its leading edge. A screen reader has that from the field itself. */
export const Caption = ({ children }: { children: string }) => (
  <Text modifiers={[foregroundStyle('primary'), accessibilityHidden()]}>{children}</Text>
);
