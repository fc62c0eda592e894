import {
  background,
  bold,
  border,
  foregroundStyle,
  Group,
  offset,
  padding,
  type ButtonStyleProps,
} from 'quoin';

export const BlockButton = ({ label, isPressed }: ButtonStyleProps) => (
  <Group
    modifiers={[
      bold(),
      foregroundStyle('onTint'),
      padding({ horizontal: 18, vertical: 10 }),
      background('tint'),
      border('separator', { width: 2 }),
      offset({ x: isPressed ? 2 : 0, y: isPressed ? 2 : 0 }),
    ]}
  >
    {label}
  </Group>
);
