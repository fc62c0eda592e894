import { Fragment, type ReactElement } from 'react';
import { isInListKey, minRowHeightIn } from '../core/row-keys.js';
import { hidden } from '../effects/visibility.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { Glyph } from '../images/glyphs.js';
import { Divider } from '../stacks/divider.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { useOptions, type ChoiceProps } from './choice.js';

/** A group of radio buttons, one under the other, with a check mark at the chosen one. */
export function InlinePicker(props: ChoiceProps): ReactElement {
  const { control, labels, selected } = props;
  const { container, option } = useOptions(props, 'radiogroup');
  const { environment } = control;
  const minHeight = environment.get(isInListKey) ? minRowHeightIn(environment) : 44;
  return (
    <VStack spacing={0} modifiers={[container]}>
      {labels.map((label, index) => (
        <Fragment key={index}>
          {index > 0 && <Divider />}
          <HStack modifiers={[padding({ vertical: 8 }), frame({ minHeight }), option(index, true)]}>
            {asView(label)}
            <Spacer />
            <Glyph
              name="check"
              modifiers={[foregroundStyle('tint'), index !== selected && hidden()]}
            />
          </HStack>
        </Fragment>
      ))}
    </VStack>
  );
}
