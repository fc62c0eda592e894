import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Capsule,
  clipShape,
  DOMView,
  font,
  frame,
  overlay,
  padding,
  RoundedRectangle,
  Text,
} from 'quoin';

/** Embeds ordinary react-dom content. */
export default { title: 'Controls/DOMView', parameters: { holdsHtml: true } } satisfies Meta;

const badge = (
  <Text
    modifiers={[
      font('caption'),
      padding({ horizontal: 10, vertical: 4 }),
      background('background', { in: <Capsule /> }),
      padding(10),
    ]}
  >
    Drawn by CSS
  </Text>
);

/** It takes the proposal, follows the clip, and is covered by what is painted later. */
export const ByProposal: StoryObj = {
  render: () => (
    <DOMView
      modifiers={[
        frame({ width: 240, height: 140 }),
        clipShape(<RoundedRectangle cornerRadius={20} />),
        overlay(badge, { alignment: 'bottomTrailing' }),
        padding(),
      ]}
    >
      <div style={{ height: '100%', background: 'conic-gradient(teal, gold, tomato, teal)' }} />
    </DOMView>
  ),
};

/** The background follows the element as it opens. */
export const ByContent: StoryObj = {
  render: () => (
    <DOMView
      sizing="content"
      modifiers={[
        padding(),
        background('secondaryBackground', { in: <RoundedRectangle cornerRadius={12} /> }),
        padding(),
      ]}
    >
      <details style={{ font: '16px/22px monospace' }}>
        <summary style={{ display: 'block', cursor: 'pointer' }}>Opening hours…</summary>
        Every day from nine to five
      </details>
    </DOMView>
  ),
};
