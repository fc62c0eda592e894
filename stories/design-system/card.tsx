import { createContext, useContext } from 'react';
import {
  background,
  bold,
  border,
  fill,
  frame,
  Group,
  offset,
  padding,
  Rectangle,
  textCase,
  tracking,
  viewModifier,
  VStack,
  type GroupBoxStyleProps,
  type ViewModifierProps,
} from 'quoin';

const IsOnCard = createContext(false);

/** A sheet with an inked edge. It casts a hard shadow unless it lies on another. */
export const card = viewModifier(function Card({
  content,
  depth = 5,
}: ViewModifierProps & { depth?: number }) {
  const shift = useContext(IsOnCard) ? 0 : depth;
  return (
    <Group
      modifiers={[
        padding(),
        background('secondaryBackground'),
        border('separator', { width: 2 }),
        background(<Rectangle modifiers={[fill('separator'), offset({ x: shift, y: shift })]} />),
      ]}
    >
      <IsOnCard value>{content}</IsOnCard>
    </Group>
  );
});

export const CardBox = ({ label, content }: GroupBoxStyleProps) => (
  <VStack
    alignment="leading"
    spacing={16}
    modifiers={[frame({ maxWidth: Infinity, alignment: 'leading' }), card()]}
  >
    <Group modifiers={[bold(), textCase('uppercase'), tracking(1.5)]}>{label}</Group>
    {content}
  </VStack>
);
