import { Fragment, type ReactElement } from 'react';
import { pressable } from '../buttons/button.js';
import { onKeys, sideArrows } from '../controls/control.js';
import { element } from '../core/element.js';
import { hidden } from '../effects/visibility.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { isInListKey } from '../lists/keys.js';
import { Glyph } from '../presentation/glyphs.js';
import { Divider } from '../stacks/divider.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { useRovingFocus, type ChoiceProps } from './choice.js';

/** A group of radio buttons, one under the other, with a check mark at the chosen one. */
export function InlinePicker(props: ChoiceProps): ReactElement {
  const { control, labels, selected, onSelect } = props;
  const { handle, attributesOf, groupAttributes, moveTo } = useRovingFocus(props, 'radio');
  const steps = { ArrowUp: -1, ArrowDown: 1, ...sideArrows(control, -1, 1) };
  const keydown = onKeys(control, steps, (step) =>
    moveTo((Math.max(0, selected) + step + labels.length) % labels.length),
  );
  const attributes = { role: 'radiogroup', ...groupAttributes };
  const minHeight = control.environment.get(isInListKey) ? 52 : 44;
  return (
    <VStack spacing={0} modifiers={[element({ attributes, handle, on: { keydown } })]}>
      {labels.map((label, index) => (
        <Fragment key={index}>
          {index > 0 && <Divider />}
          <HStack
            modifiers={[
              padding({ vertical: 8 }),
              frame({ minHeight }),
              pressable(() => onSelect(index), undefined, {
                attributes: { ...attributesOf(index), 'aria-checked': String(index === selected) },
              }),
            ]}
          >
            {asView(label)}
            <Spacer />
            <Glyph
              name="check"
              modifiers={[foregroundStyle(control.tint), index !== selected && hidden()]}
            />
          </HStack>
        </Fragment>
      ))}
    </VStack>
  );
}
