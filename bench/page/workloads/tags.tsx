import {
  background,
  Button,
  buttonStyle,
  Capsule,
  font,
  foregroundStyle,
  HFlow,
  padding,
  Text,
} from 'quoin';
import { writerFor } from './words.js';
import type { Workload } from './workload.js';

interface Tags {
  readonly names: readonly string[];
  readonly chosen: number;
}

const Tag = ({ name, isChosen }: { name: string; isChosen: boolean }) => (
  <Button>
    <Text
      modifiers={[
        foregroundStyle(isChosen ? 'white' : 'black'),
        padding({ horizontal: 10, vertical: 4 }),
        background(isChosen ? '#0088ff' : '#f2f2f7', { in: <Capsule /> }),
      ]}
    >
      {name}
    </Text>
  </Button>
);

/** 100 buttons in rows that wrap. Another one is chosen. */
export const tags: Workload<Tags> = {
  create(seed) {
    const { words } = writerFor(seed);
    return { names: Array.from({ length: 100 }, () => words(1)), chosen: 0 };
  },
  changes: { update: (data) => ({ ...data, chosen: data.chosen + 7 }) },
  peers: {
    'react-dom': ({ data }) => (
      <div className="screen tags">
        {data.names.map((name, index) => (
          <button key={index} className={index === data.chosen ? 'chosen' : undefined}>
            {name}
          </button>
        ))}
      </div>
    ),
  },
  Views: ({ data }) => (
    <HFlow modifiers={[font('footnote'), buttonStyle('plain'), padding()]}>
      {data.names.map((name, index) => (
        <Tag key={index} name={name} isChosen={index === data.chosen} />
      ))}
    </HFlow>
  ),
};
