import type { ReactElement } from 'react';
import { rotationEffect } from '../effects/transforms.js';
import { useScaledMetric } from '../fonts/use-scaled-metric.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { padding } from '../frames/padding.js';
import { position } from '../frames/position.js';
import { GeometryReader } from '../geometry/geometry-reader.js';
import { Group } from '../groups/group.js';
import { fill, stroke, trim } from '../shapes/shape-modifiers.js';
import { Capsule, Circle } from '../shapes/shapes.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack, VStack, ZStack } from '../stacks/stacks.js';
import { background, overlay } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import type { ViewProps } from '../core/modifier.js';
import { ProgressBar } from './bar.js';
import { clockwise, Ring } from './ring.js';

/** What a custom gauge style is given. Each label is one view, if there is one to show. */
export interface GaugeStyleProps {
  /** From 0 to 1. */
  value: number;
  label: ReactElement | undefined;
  currentValueLabel: ReactElement | undefined;
  minimumValueLabel: ReactElement | undefined;
  maximumValueLabel: ReactElement | undefined;
}

const LINE = 6;
/** The share of a circle that an open ring takes. */
const ARC = 2 / 3;

const BetweenEnds = (props: GaugeStyleProps & { children: ReactElement }) => (
  <HStack>
    {props.minimumValueLabel}
    {props.children}
    {props.maximumValueLabel}
  </HStack>
);

/** Marks the value on a line in the tint, from which a rim sets it apart. */
const Dot = ({ modifiers }: ViewProps) => (
  <Circle
    modifiers={[
      fill('tint'),
      frame({ width: LINE + 1, height: LINE + 1 }),
      padding(2.5),
      background('background', { in: <Circle /> }),
      modifiers,
    ]}
  />
);

export const LinearCapacity = (props: GaugeStyleProps): ReactElement => (
  <VStack spacing={8}>
    {props.label}
    <BetweenEnds {...props}>
      <ProgressBar share={props.value} height={16} />
    </BetweenEnds>
    {props.currentValueLabel}
  </VStack>
);

const AccessoryLinearCapacity = (props: GaugeStyleProps) => (
  <VStack alignment="leading" spacing={4}>
    {props.label}
    <BetweenEnds {...props}>
      <ProgressBar share={props.value} />
    </BetweenEnds>
    <Group modifiers={[font('caption'), foregroundStyle('secondary')]}>
      {props.currentValueLabel}
    </Group>
  </VStack>
);

function AccessoryLinear(props: GaugeStyleProps): ReactElement {
  const dot = (
    <GeometryReader modifiers={[padding({ horizontal: LINE / 2 })]}>
      {({ size }) => (
        <Dot modifiers={[position({ x: props.value * size.width, y: size.height / 2 })]} />
      )}
    </GeometryReader>
  );
  return (
    <BetweenEnds {...props} minimumValueLabel={props.minimumValueLabel ?? props.currentValueLabel}>
      <Capsule
        modifiers={[
          fill('tint'),
          frame({ idealWidth: 160, minHeight: LINE, maxHeight: LINE }),
          overlay(dot),
        ]}
      />
    </BetweenEnds>
  );
}

const RING = { lineWidth: LINE, lineCap: 'round' } as const;

/** The ring of a round gauge, with a label in its middle and perhaps one in its gap. */
function Dial(props: {
  side: number;
  ring: ReactElement;
  middle: ReactElement | undefined;
  below?: ReactElement | undefined;
}) {
  const { side, ring, middle, below } = props;
  const fitting = [lineLimit(1), minimumScaleFactor(0.4), padding({ horizontal: 1.6 * LINE })];
  return (
    <ZStack modifiers={[frame({ width: side, height: side })]}>
      <ZStack modifiers={[padding(LINE / 2)]}>{ring}</ZStack>
      <Group modifiers={[font({ textStyle: 'title3', weight: 'medium' }), fitting]}>{middle}</Group>
      <Group
        modifiers={[font('caption2'), fitting, frame({ maxHeight: Infinity, alignment: 'bottom' })]}
      >
        {below}
      </Group>
    </ZStack>
  );
}

function AccessoryCircular(props: GaugeStyleProps): ReactElement {
  const { value, label, minimumValueLabel: least, maximumValueLabel: most } = props;
  const side = useScaledMetric(58);
  const ends = (least ?? most) && (
    <HStack spacing={0} modifiers={[clockwise()]}>
      {least}
      <Spacer minLength={2} />
      {most}
    </HStack>
  );
  const ring = (
    <ZStack modifiers={[clockwise()]}>
      <Circle
        modifiers={[trim({ to: ARC }), stroke('tint', RING), rotationEffect(270 - 180 * ARC)]}
      />
      <Dot
        modifiers={[offset({ y: (LINE - side) / 2 }), rotationEffect(360 * ARC * (value - 0.5))]}
      />
    </ZStack>
  );
  return <Dial {...{ side, ring }} middle={props.currentValueLabel} below={ends ?? label} />;
}

function AccessoryCircularCapacity({ value, label, currentValueLabel }: GaugeStyleProps) {
  const ring = <Ring share={value} lineWidth={LINE} />;
  return <Dial side={useScaledMetric(58)} ring={ring} middle={currentValueLabel ?? label} />;
}

export const GAUGE_LOOKS = {
  automatic: LinearCapacity,
  linearCapacity: LinearCapacity,
  accessoryLinear: AccessoryLinear,
  accessoryLinearCapacity: AccessoryLinearCapacity,
  accessoryCircular: AccessoryCircular,
  accessoryCircularCapacity: AccessoryCircularCapacity,
};
