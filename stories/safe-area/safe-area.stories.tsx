import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  background,
  Color,
  ForEach,
  foregroundStyle,
  frame,
  GeometryReader,
  ignoresSafeArea,
  padding,
  safeAreaInset,
  safeAreaPadding,
  ScrollView,
  Text,
  ZStack,
} from 'quoin';

export default { title: 'Modifiers/safeAreaInset' } satisfies Meta;

const phone = { host: { height: 280, safeAreaInsets: { top: 40, bottom: 24 } } };

const bar = (
  <Text
    modifiers={[
      padding(12),
      frame({ maxWidth: Infinity }),
      foregroundStyle('white'),
      background('rgb(0 110 230 / 85%)'),
    ]}
  >
    Now playing
  </Text>
);

const TRACKS = Array.from({ length: 12 }, (_, index) => `Track ${index + 1}`);

/** A ScrollView runs under the bar, and its last row can still be scrolled clear of it. */
export const OverAScrollView: StoryObj = {
  parameters: phone,
  render: () => (
    <ScrollView modifiers={[safeAreaInset(bar, { edge: 'bottom' })]}>
      <ForEach data={TRACKS}>
        {(track) => (
          <Text modifiers={[padding(6), frame({ maxWidth: Infinity, alignment: 'leading' })]}>
            {track}
          </Text>
        )}
      </ForEach>
    </ScrollView>
  ),
};

/** `ignoresSafeArea` takes the colour to the edges. `safeAreaPadding` adds to what a reader reports. */
export const PaddedAndIgnored: StoryObj = {
  parameters: phone,
  render: () => (
    <ZStack modifiers={[safeAreaPadding({ horizontal: 20 })]}>
      <Color color="teal" modifiers={[ignoresSafeArea()]} />
      <GeometryReader modifiers={[background('white', { ignoresSafeAreaEdges: [] })]}>
        {({ safeAreaInsets: { top, leading, bottom } }) => (
          <Text modifiers={[padding(), foregroundStyle('black')]}>
            Top {top}, leading {leading}, bottom {bottom}
          </Text>
        )}
      </GeometryReader>
    </ZStack>
  ),
};
