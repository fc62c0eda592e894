import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  aspectRatio,
  background,
  Circle,
  clipped,
  coordinateSpace,
  dragGesture,
  font,
  foregroundStyle,
  frame,
  gesture,
  HStack,
  offset,
  onGeometryChange,
  overlay,
  padding,
  RoundedRectangle,
  scaleEffect,
  scrollClipDisabled,
  scrollIndicators,
  ScrollView,
  testID,
  Text,
  useEnvironment,
  VStack,
  withAnimation,
  zIndex,
  type Point,
  type Rect,
} from 'quoin';

export default { title: 'Recipes/22 Drop targets' } satisfies Meta;

const BOARD = { named: 'board' };
const LETTERS = ['Q', 'U', 'O', 'I', 'N', 'T', 'Y', 'P', 'E'];
const AT_REST = { x: 0, y: 0 };

interface TileProps {
  letter: string;
  onMove: (location: Point | undefined) => void;
  onDrop: (location: Point) => void;
}

function Tile({ letter, onMove, onDrop }: TileProps) {
  const [shift, setShift] = useState(AT_REST);
  const drag = dragGesture({
    // A finger that sets off sideways scrolls the shelf.
    axis: 'vertical',
    coordinateSpace: BOARD,
    onChanged({ translation, location }) {
      setShift(translation);
      onMove(location);
    },
    onEnded({ location, isCancelled }) {
      if (!isCancelled) onDrop(location);
      withAnimation(() => {
        setShift(AT_REST);
        onMove(undefined);
      });
    },
  });
  return (
    <Text
      modifiers={[
        font('title2'),
        foregroundStyle('white'),
        frame({ width: 52, height: 52 }),
        background('indigo', { in: <RoundedRectangle cornerRadius={12} /> }),
        testID(`tile ${letter}`),
        offset(shift),
        gesture(drag),
        zIndex(shift === AT_REST ? 0 : 1),
      ]}
    >
      {letter}
    </Text>
  );
}

const isInCircle = ({ x, y }: Point, box: Rect) =>
  Math.hypot(x - box.x - box.width / 2, y - box.y - box.height / 2) <= box.width / 2;

function Board() {
  const [letters, setLetters] = useState(['', '', '']);
  const [frames, setFrames] = useState<Record<number, Rect>>({});
  const [width, setWidth] = useState(0);
  const [aim, setAim] = useState(-1);
  const isMirrored = useEnvironment('layoutDirection') === 'rightToLeft';

  /** Frames are measured from the left, and locations from the leading edge. */
  function targetAt({ x, y }: Point) {
    const point = { x: isMirrored ? width - x : x, y };
    return letters.findIndex((_, index) => frames[index] && isInCircle(point, frames[index]));
  }

  function drop(letter: string, location: Point) {
    const target = targetAt(location);
    if (target >= 0) setLetters((all) => all.with(target, letter));
  }

  return (
    <VStack
      spacing={32}
      modifiers={[
        padding(8),
        clipped(),
        coordinateSpace(BOARD.named),
        onGeometryChange((proxy) => proxy.size.width, setWidth),
      ]}
    >
      <HStack spacing={24}>
        {letters.map((letter, index) => (
          <Circle
            key={index}
            modifiers={[
              foregroundStyle(index === aim ? 'green' : 'quaternary'),
              aspectRatio({ ratio: 1, contentMode: 'fit' }),
              overlay(<Text modifiers={[font('largeTitle')]}>{letter}</Text>),
              scaleEffect(index === aim ? 1.08 : 1),
              testID('target'),
              onGeometryChange(
                (proxy) => proxy.frame(BOARD),
                (box) => setFrames((all) => ({ ...all, [index]: box })),
              ),
            ]}
          />
        ))}
      </HStack>
      <ScrollView axes="horizontal" modifiers={[scrollClipDisabled(), scrollIndicators('hidden')]}>
        <HStack>
          {LETTERS.map((letter) => (
            <Tile
              key={letter}
              letter={letter}
              onMove={(location) => setAim(location ? targetAt(location) : -1)}
              onDrop={(location) => drop(letter, location)}
            />
          ))}
        </HStack>
      </ScrollView>
    </VStack>
  );
}

/** Drag a letter up into a circle. The circles report their frames again whenever they move. */
export const Letters: StoryObj = { render: () => <Board /> };
