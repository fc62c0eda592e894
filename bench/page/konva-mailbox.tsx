import { memo } from 'react';
import { Circle, Group, Layer, Stage, Text } from 'react-konva';
import { HEIGHT, type Mail, type MailboxProps } from './mail.js';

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

export const KonvaMailbox = ({ mail, width }: MailboxProps) => (
  <Stage width={width} height={HEIGHT}>
    <Layer>
      {mail.map((each) => (
        <Row key={each.id} mail={each} width={width} />
      ))}
    </Layer>
  </Stage>
);
