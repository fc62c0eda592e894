import { Sunrise, Waves, Wind } from 'lucide';
import { useState } from 'react';
import {
  accessibilityHeading,
  Animation,
  animation,
  background,
  clipShape,
  fill,
  font,
  foregroundStyle,
  frame,
  HFlow,
  HStack,
  Label,
  linearGradient,
  lineLimit,
  minimumScaleFactor,
  onAppear,
  onDisappear,
  padding,
  Path,
  Shape,
  Spacer,
  Text,
  textBounds,
  VStack,
  withOpacity,
  type Size,
} from 'quoin';
import { dayAndMonth } from './format.js';
import { ripple } from './ripple.js';
import { useSettings } from './settings.js';
import { TODAY } from './swims.js';
import { CARD_SHAPE, eyebrow, usePalette } from './theme.js';

const SWELL = Animation.linear({ duration: 5 }).repeatForever({ autoreverses: false });

/** The engine moves the phase, so React renders nothing while it ripples. */
function Headline({ size, children }: { size: number; children: string }) {
  const [isInSight, setIsInSight] = useState(false);
  const isMoving = useSettings().ripples && isInSight;
  return (
    <Text
      renderer={ripple(isMoving ? 2 * Math.PI : 0, 0.7 * size)}
      modifiers={[
        animation(isMoving ? SWELL : null, isMoving),
        font({ size, design: 'serif', weight: 'medium' }),
        textBounds('capHeight'),
        lineLimit(1),
        minimumScaleFactor(0.5),
        accessibilityHeading(1),
        onAppear(() => setIsInSight(true)),
        onDisappear(() => setIsInSight(false)),
      ]}
    >
      {children}
    </Text>
  );
}

/** Half a disc that stands on the bottom edge, and its glitter on the water below. */
function sunrise({ width, height }: Size) {
  const radius = width / 2;
  const center = { x: radius, y: height };
  const path = new Path().addArc({ center, radius, startAngle: 180, endAngle: 360 }).closeSubpath();
  [0.9, 0.62, 0.7, 0.36, 0.16].forEach((share, row) => {
    const y = height + (row + 0.6) * 0.17 * radius;
    path.addRect({
      x: radius * (1 - share),
      y,
      width: width * share,
      height: radius / (16 + 4 * row),
    });
  });
  return path;
}

export function Hero({ isWide }: { isWide: boolean }) {
  const { beach } = useSettings();
  const { sky, deep, sun } = usePalette();
  const size = isWide ? 76 : 40;
  const margin = isWide ? 32 : 20;
  return (
    <VStack
      alignment="leading"
      spacing={0}
      modifiers={[foregroundStyle('white'), background(deep), clipShape(CARD_SHAPE)]}
    >
      <VStack
        alignment="leading"
        spacing={isWide ? 36 : 44}
        modifiers={[
          padding({ horizontal: margin, top: margin }),
          background(linearGradient({ colors: sky })),
        ]}
      >
        <Text modifiers={[eyebrow, lineLimit(1), foregroundStyle(withOpacity('white', 0.75))]}>
          {[beach.trim(), dayAndMonth(TODAY)].filter(Boolean).join('  ·  ')}
        </Text>
        <HStack alignment="bottom" spacing={0}>
          <Headline size={size}>Come on in</Headline>
          <Spacer />
          <Shape
            path={sunrise}
            modifiers={[fill(sun), frame({ width: 1.6 * size, height: 0.8 * size })]}
          />
        </HStack>
      </VStack>
      <HFlow
        horizontalSpacing={isWide ? 28 : 14}
        modifiers={[
          font({ textStyle: isWide ? 'subheadline' : 'caption', weight: 'medium' }),
          foregroundStyle(withOpacity('white', 0.85)),
          padding({ horizontal: margin, top: 0.7 * size + 16, bottom: isWide ? 26 : 20 }),
        ]}
      >
        <Label icon={Waves}>High tide 7:42</Label>
        <Label icon={Sunrise}>Sunrise 7:04</Label>
        <Label icon={Wind}>Light air</Label>
      </HFlow>
    </VStack>
  );
}
