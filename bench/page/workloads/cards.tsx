import {
  background,
  Circle,
  font,
  foregroundStyle,
  frame,
  HStack,
  padding,
  RoundedRectangle,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { COLORS, writerFor } from './words.js';
import type { Workload } from './workload.js';

interface Figure {
  readonly title: string;
  readonly note: string;
  readonly value: string;
  readonly color: string;
}

const Card = ({ title, note, value, color }: Figure) => (
  <HStack
    modifiers={[
      padding({ horizontal: 12, vertical: 4 }),
      background('#f2f2f7', { in: <RoundedRectangle cornerRadius={10} style="circular" /> }),
    ]}
  >
    <Circle modifiers={[foregroundStyle(color), frame({ width: 32, height: 32 })]} />
    <VStack alignment="leading" spacing={2}>
      <Text modifiers={[font('headline')]}>{title}</Text>
      <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>{note}</Text>
    </VStack>
    <Spacer />
    <Text>{value}</Text>
  </HStack>
);

const PeerCard = ({ title, note, value, color }: Figure) => (
  <div className="row card">
    <div className="circle" style={{ background: color }} />
    <div className="lines">
      <div className="title">{title}</div>
      <div className="body">{note}</div>
    </div>
    <div className="spacer" />
    <div>{value}</div>
  </div>
);

/** One screen of 16 cards that are not memoized. One figure changes. */
export const cards: Workload<readonly Figure[]> = {
  create(seed) {
    const { words, price } = writerFor(seed);
    return Array.from({ length: 16 }, (_, index) => ({
      title: words(2),
      note: words(3),
      value: price(),
      color: COLORS[index % COLORS.length] ?? 'black',
    }));
  },
  changes: {
    update: (data, seed) =>
      data.map((each, index) => (index === 3 ? { ...each, value: writerFor(seed).price() } : each)),
  },
  peers: {
    'react-dom': ({ data }) => (
      <div className="screen cards">
        {data.map((each, index) => (
          <PeerCard key={index} {...each} />
        ))}
      </div>
    ),
  },
  Views: ({ data }) => (
    <VStack spacing={4} modifiers={[padding({ horizontal: 16 })]}>
      {data.map((each, index) => (
        <Card key={index} {...each} />
      ))}
    </VStack>
  ),
};
