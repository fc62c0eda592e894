import type { ReactNode } from 'react';
import { GeometryReader, Group, safeAreaPadding } from 'quoin';

interface ColumnProps {
  maxWidth: number;
  children: (width: number) => ReactNode;
}

/** Centres a page in a wide window. Its margins are safe area, so they scroll with it. */
export const Column = ({ maxWidth, children }: ColumnProps) => (
  <GeometryReader>
    {({ size }) => (
      <Group modifiers={[safeAreaPadding({ horizontal: Math.max(0, size.width - maxWidth) / 2 })]}>
        {children(Math.min(size.width, maxWidth))}
      </Group>
    )}
  </GeometryReader>
);
