import {
  background,
  border,
  foregroundStyle,
  Group,
  padding,
  Text,
  VStack,
  type TextFieldStyleProps,
} from 'quoin';

export function OutlinedField({
  field,
  label,
  isFocused,
  isInvalid,
  message,
}: TextFieldStyleProps) {
  const edge = isInvalid ? 'red' : isFocused ? 'tint' : 'separator';
  return (
    <VStack alignment="leading" spacing={6}>
      {label && <Text modifiers={[foregroundStyle('secondary')]}>{label}</Text>}
      <Group
        modifiers={[
          padding(10),
          background('background'),
          border(edge, { width: isFocused ? 4 : 2 }),
        ]}
      >
        {field}
      </Group>
      {message}
    </VStack>
  );
}
