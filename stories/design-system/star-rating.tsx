import { useState } from 'react';
import {
  accessibilityRepresentation,
  accessibilityValue,
  contentShape,
  fill,
  frame,
  HStack,
  onContinuousHover,
  onTapGesture,
  Path,
  Rectangle,
  Shape,
  Slider,
  stroke,
  type Point,
} from 'quoin';
import { focusOutline } from './focus-outline.js';

const STARS = [1, 2, 3, 4, 5];
const STAR = Path.fromSVG('M16 2l4.3 9.3 10.2 1.2-7.5 7 2 10-9-5-9 5 2-10-7.5-7 10.2-1.2z');

interface StarRatingProps {
  label: string;
  name?: string;
  value: number;
  onChange: (value: number) => void;
}

/** Stars to the pointer, and a slider to the keyboard, a screen reader and a form. */
export function StarRating(props: StarRatingProps) {
  const { value, onChange } = props;
  const [pointedAt, setPointedAt] = useState<number>();
  const starAt = ({ x }: Point) => Math.min(STARS.length, Math.floor(x / 32) + 1);
  return (
    <HStack
      spacing={0}
      modifiers={[
        contentShape(<Rectangle />),
        onTapGesture((location) => onChange(starAt(location))),
        onContinuousHover((location) => setPointedAt(location ? starAt(location) : undefined)),
        accessibilityRepresentation(<Slider {...props} range={[0, STARS.length]} step={1} />),
        accessibilityValue(`${value} of ${STARS.length} stars`),
        focusOutline(),
      ]}
    >
      {STARS.map((star) => (
        <Shape
          key={star}
          path={STAR}
          modifiers={[
            fill(star <= value ? 'tint' : 'clear'),
            stroke(star <= (pointedAt ?? 0) ? 'tint' : 'separator', {
              lineWidth: 2,
              lineJoin: 'round',
            }),
            frame({ width: 32, height: 32 }),
          ]}
        />
      ))}
    </HStack>
  );
}
