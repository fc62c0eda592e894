import type { ReactElement } from 'react';
import { ContainerLayer } from '../../renderer/layout/index.js';
import {
  colorSchemeKey,
  largest,
  UNSPECIFIED,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { dimmed } from '../controls/control.js';
import { SLIDE, THUMB_SHADOW } from '../controls/parts.js';
import { useView } from '../core/use-view.js';
import { shadow } from '../effects/filters.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font, fontWeight } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { alongTrack } from './along-track.js';
import { useOptions, type ChoiceProps } from './choice.js';

const HEIGHT = 31;
const MARGIN = 2;

/** A row of equal parts, whatever is proposed, so that the thumb's place follows from its index. */
class SegmentsLayer extends ContainerLayer<{ height: number }> {
  protected measure({ width }: Proposal): Size {
    const { children } = this;
    const widest = () => largest(children.map((layer) => layer.size(UNSPECIFIED).width));
    return { width: width ?? widest() * children.length, height: this.props.height };
  }

  protected override arrange(_: Proposal, size: Size) {
    const part = { width: size.width / this.children.length, height: size.height };
    return this.children.map((layer, index) =>
      this.placeIn(size, layer, part, index * part.width, 0),
    );
  }
}

/** A radio group that looks like a row of buttons, with a thumb under the chosen one. */
export function SegmentedPicker(props: ChoiceProps): ReactElement {
  const { control, labels, selected } = props;
  const { container, option } = useOptions(props, 'radiogroup');
  const count = labels.length;
  const isDark = control.environment.get(colorSchemeKey) === 'dark';
  const thumb = selected >= 0 && (
    <Capsule
      modifiers={[
        fill('selectedSegment'),
        !isDark && shadow(THUMB_SHADOW),
        dimmed(control),
        alongTrack({ position: selected / Math.max(1, count - 1), share: 1 / count }),
        animation(SLIDE, selected),
      ]}
    />
  );
  const view = useView('Picker', [
    font('footnote'),
    foregroundStyle('primary'),
    lineLimit(1),
    thumb && background(thumb),
    padding(MARGIN),
    background('tertiaryFill', { in: <Capsule /> }),
    container,
  ]);
  const segments = labels.map((label, index) => (
    <HStack
      key={index}
      modifiers={[
        fontWeight(index === selected ? 'semibold' : 'medium'),
        padding({ horizontal: 8 }),
        frame({ minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity }),
        option(index, index !== selected),
      ]}
    >
      {asView(label)}
    </HStack>
  ));
  return view.render(SegmentsLayer, { height: HEIGHT * control.scale - 2 * MARGIN }, segments);
}
