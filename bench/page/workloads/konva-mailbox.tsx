import Konva from 'konva';
import { memo, useLayoutEffect, useRef } from 'react';
import { Circle, Group, Layer, Stage, Text } from 'react-konva';
import type { Mail, Mailbox } from './mail.js';
import { HEIGHT } from './workload.js';

// By itself it would draw in the next frame, and be charged for the wait.
Konva.autoDrawEnabled = false;

/** Konva has no layout, so its rows are given one height. That is less work than the others do. */
const ROW_HEIGHT = 72;

const Row = memo(function Row({ mail, width }: { mail: Mail; width: number }) {
  const column = { x: 56, width: width - 120, fontFamily: 'Inter' };
  return (
    <Group y={mail.id * ROW_HEIGHT}>
      <Circle x={32} y={36} radius={16} fill={mail.color} />
      <Text {...column} y={8} text={mail.title} fontSize={17} fontStyle="600" />
      <Text {...column} y={30} text={mail.body} fontSize={13} fill="gray" />
      <Text x={width - 50} y={28} text={mail.time} fontFamily="Inter" fontSize={12} fill="gray" />
    </Group>
  );
});

function Rows({ mail, width }: Mailbox) {
  const layer = useRef<Konva.Layer>(null);
  useLayoutEffect(() => void layer.current?.drawScene());
  return (
    <Layer ref={layer} listening={false}>
      {mail.map((each) => (
        <Row key={each.id} mail={each} width={width} />
      ))}
    </Layer>
  );
}

export const KonvaMailbox = ({ data }: { data: Mailbox }) => (
  <Stage width={data.width} height={HEIGHT}>
    <Rows {...data} />
  </Stage>
);
