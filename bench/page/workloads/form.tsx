import { Divider, HStack, multilineTextAlignment, padding, Text, TextField, VStack } from 'quoin';
import { writerFor } from './words.js';
import type { Workload } from './workload.js';

interface Entry {
  readonly label: string;
  readonly value: string;
}

const ignore = () => undefined;

const Row = ({ label, value }: Entry) => (
  <>
    <HStack modifiers={[padding({ vertical: 12 })]}>
      <Text>{label}</Text>
      <TextField
        label={label}
        value={value}
        onChange={ignore}
        modifiers={[multilineTextAlignment('trailing')]}
      />
    </HStack>
    <Divider />
  </>
);

const PeerRow = ({ label, value }: Entry) => (
  <label className="entry">
    {label}
    <input value={value} onChange={ignore} />
  </label>
);

/** A form of 16 fields that are not memoized. One gains a letter. */
export const form: Workload<readonly Entry[]> = {
  create(seed) {
    const { words } = writerFor(seed);
    return Array.from({ length: 16 }, () => ({ label: words(1), value: words(2) }));
  },
  changes: {
    update: (data) =>
      data.map((each, index) => (index === 3 ? { ...each, value: `${each.value}s` } : each)),
  },
  peers: {
    'react-dom': ({ data }) => (
      <div className="screen form">
        {data.map((each, index) => (
          <PeerRow key={index} {...each} />
        ))}
      </div>
    ),
  },
  Views: ({ data }) => (
    <VStack spacing={0} modifiers={[padding({ horizontal: 16 })]}>
      {data.map((each, index) => (
        <Row key={index} {...each} />
      ))}
    </VStack>
  ),
};
