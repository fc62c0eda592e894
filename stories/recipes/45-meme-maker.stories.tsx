import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState, type ReactNode } from 'react';
import {
  background,
  Button,
  Capsule,
  clipped,
  dragGesture,
  font,
  foregroundStyle,
  frame,
  gesture,
  Host,
  Image,
  linearGradient,
  magnifyGesture,
  offset,
  padding,
  renderImage,
  rotateGesture,
  rotationEffect,
  scaledToFit,
  scaleEffect,
  shadow,
  simultaneously,
  testID,
  Text,
  ZStack,
  type HostProps,
  type Point,
} from 'quoin';
import { spark, sunset } from '../support/pictures.js';

export default { title: 'Recipes/45 Meme maker', parameters: { host: false } } satisfies Meta;

/** A value that a gesture changes: what earlier ones left, and what the present one adds. */
function useAdjustable<T>(initial: T, combine: (kept: T, change: T) => T) {
  const [{ kept, shown }, setState] = useState({ kept: initial, shown: initial });
  return {
    value: shown,
    change: (change: T) => setState({ kept, shown: combine(kept, change) }),
    keep: () => setState((state) => ({ ...state, kept: state.shown })),
  };
}

interface StickerProps {
  name: string;
  at: Point;
  angle?: number;
  children: ReactNode;
}

function Sticker({ name, at, angle = 0, children }: StickerProps) {
  const shift = useAdjustable(at, (a, b) => ({ x: a.x + b.x, y: a.y + b.y }));
  const scale = useAdjustable<number>(1, (a, b) => a * b);
  const turn = useAdjustable(angle, (a, b) => a + b);
  const handle = simultaneously(
    dragGesture({ onChanged: ({ translation }) => shift.change(translation), onEnded: shift.keep }),
    magnifyGesture({
      onChanged: ({ magnification }) => scale.change(magnification),
      onEnded: scale.keep,
    }),
    rotateGesture({ onChanged: ({ rotation }) => turn.change(rotation), onEnded: turn.keep }),
  );
  // The gesture comes after the effects, so that its translation is neither scaled nor turned.
  return (
    <ZStack
      modifiers={[
        testID(name),
        scaleEffect(scale.value),
        rotationEffect(turn.value),
        offset(shift.value),
        gesture(handle),
      ]}
    >
      {children}
    </ZStack>
  );
}

const caption = [
  font({ size: 28, weight: 'black' }),
  foregroundStyle('white'),
  shadow({ radius: 2 }),
  padding(12),
];

function download(png: Blob) {
  const href = URL.createObjectURL(png);
  Object.assign(document.createElement('a'), { href, download: 'meme.png' }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}

function MemeMaker({ onSave, ...host }: HostProps & { onSave: (png: Blob) => void }) {
  const meme = useRef<HTMLDivElement>(null);
  async function save() {
    if (meme.current) onSave(await renderImage(meme.current, { scale: 2 }));
  }
  return (
    <div>
      <Host {...host} ref={meme} width={360} height={300}>
        <ZStack
          modifiers={[
            frame({ width: 360, height: 300 }),
            background(linearGradient({ colors: ['teal', 'indigo'] })),
            clipped(),
            testID('meme'),
          ]}
        >
          <Sticker name="sunset" at={{ x: 0, y: 0 }}>
            <Image
              source={sunset}
              alt="Hills at sunset"
              resizable
              modifiers={[scaledToFit(), frame({ width: 210, height: 140 })]}
            />
          </Sticker>
          <Sticker name="spark" at={{ x: 130, y: -60 }} angle={15}>
            <Image
              source={spark}
              alt="A spark"
              renderingMode="template"
              scale={1.5}
              modifiers={[foregroundStyle('yellow')]}
            />
          </Sticker>
          <Sticker name="top" at={{ x: 0, y: -112 }} angle={-4}>
            <Text modifiers={caption}>ONE MORE FIX</Text>
          </Sticker>
          <Sticker name="bottom" at={{ x: 0, y: 112 }}>
            <Text modifiers={caption}>AND IT IS EVENING</Text>
          </Sticker>
        </ZStack>
      </Host>
      <Host {...host} width={360} height={64}>
        <Button onPress={() => void save()}>
          <Text
            modifiers={[
              foregroundStyle('white'),
              padding({ horizontal: 20, vertical: 10 }),
              background('blue', { in: <Capsule /> }),
            ]}
          >
            Save as PNG
          </Text>
        </Button>
      </Host>
    </div>
  );
}

/** Drag, pinch and turn each picture and label. With a mouse, hold Control and turn the wheel. */
export const Editor: StoryObj<{ onSave: (png: Blob) => void }> = {
  args: { onSave: download },
  render: ({ onSave }, { globals }) => {
    const { painter, colorScheme, layoutDirection }: HostProps = globals;
    return <MemeMaker {...{ painter, colorScheme, layoutDirection, onSave }} />;
  },
};
