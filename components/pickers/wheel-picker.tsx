import { useState, type ReactElement } from 'react';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import {
  scrollDisabled,
  scrollIndicators,
  scrollTargetBehavior,
} from '../scrolling/scroll-settings.js';
import { ScrollView } from '../scrolling/scroll-view.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { useOptions, type ChoiceProps } from './choice.js';
import { DrumLayer, type DrumProps } from './drum-layer.js';

const HEIGHT = 216;
const ROW_HEIGHT = 32;
const ROWS_IN_PAGE = 5;

const Drum = ({ children, modifiers, ...drum }: DrumProps & ContainerProps): ReactElement =>
  useView('Picker', modifiers).render(DrumLayer, drum, children);

/** A list box that looks like a drum. The browser scrolls it and snaps it to a row. */
export function WheelPicker(props: ChoiceProps): ReactElement {
  const { control, labels, selected } = props;
  const [pick, setPick] = useState({ index: -1, count: 0 });
  const onSelect = (index: number) => {
    setPick(({ count }) => ({ index, count: count + 1 }));
    props.onSelect(index);
  };
  const { handle, moveTo, container, option } = useOptions(
    { ...props, onSelect },
    'listbox',
    ROWS_IN_PAGE,
  );
  const [height, rowHeight] = [
    Math.round(HEIGHT * control.scale),
    Math.round(ROW_HEIGHT * control.scale),
  ];
  const onRest = (index: number) =>
    (handle.element?.matches(':focus-within') ? moveTo : onSelect)(index);
  return (
    <ScrollView
      modifiers={[
        scrollTargetBehavior('viewAligned'),
        scrollIndicators('hidden'),
        scrollDisabled(!control.isEnabled),
        frame({ height }),
        background(
          <Capsule modifiers={[fill('tertiaryFill'), frame({ height: rowHeight + 2 })]} />,
        ),
        container,
      ]}
    >
      <Drum
        rowHeight={rowHeight}
        radius={height / 2}
        selected={Math.max(0, selected)}
        pick={pick}
        onRest={onRest}
        modifiers={[font('title3'), lineLimit(1), padding({ vertical: (height - rowHeight) / 2 })]}
      >
        {labels.map((label, index) => (
          <HStack
            key={index}
            modifiers={[
              padding({ horizontal: 8 }),
              frame({ minWidth: 0, maxWidth: Infinity, height: rowHeight }),
              option(index, false),
            ]}
          >
            {asView(label)}
          </HStack>
        ))}
      </Drum>
    </ScrollView>
  );
}
