import { font, padding, ScrollView, Text } from 'quoin';
import { writerFor } from './words.js';
import type { Workload } from './workload.js';

/** A paragraph of 600 words that gains one, as a streamed answer does. */
export const answer: Workload<string> = {
  create: (seed) => writerFor(seed).words(600),
  changes: { update: (text, seed) => `${text} ${writerFor(seed).words(1)}` },
  peers: {
    'react-dom': ({ data }) => (
      <div className="screen scroller">
        <div className="answer">{data}</div>
      </div>
    ),
  },
  Views: ({ data }) => (
    <ScrollView>
      <Text modifiers={[font('footnote'), padding()]}>{data}</Text>
    </ScrollView>
  ),
};
