import { useId, type ReactElement, type ReactNode } from 'react';
import { StackLayer } from '../../renderer/layout/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { RoundedRectangle } from '../shapes/shapes.js';
import { HStack, stackOptions } from '../stacks/stacks.js';
import { backgroundStyleKey } from '../styling/background-style.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { asView } from '../text/text.js';

export interface GroupBoxProps extends ContainerProps {
  /** A string or a view above the content. A box with a label takes the proposed width. */
  label?: ReactNode;
}

const isOnBoxKey = new EnvironmentKey(false);

/** Boxes inside each other take turns at two colours. */
function Box(): ReactElement {
  const { environment } = useScope('<GroupBox>');
  const usual = environment.get(isOnBoxKey) ? 'background' : 'secondaryBackground';
  const color = foregroundStyle(environment.get(backgroundStyleKey) ?? usual);
  return <RoundedRectangle cornerRadius={12} modifiers={[color]} />;
}

const onBox = modifier('box', (chain) => {
  chain.inherit(isOnBoxKey, !chain.environment.get(isOnBoxKey));
});
const LOOK = [onBox, padding(), background(<Box />)];

/**
 * Sets views apart on a rounded box. They form a centred column.
 * @example <GroupBox label="Storage"><Text>12 GB free</Text></GroupBox>
 */
export function GroupBox({ label, modifiers, children }: GroupBoxProps): ReactElement {
  const id = useId();
  const title = asView(label);
  const attributes = { role: 'group', 'aria-labelledby': title ? id : undefined };
  const view = useView('GroupBox', [LOOK, element({ attributes }), modifiers]);
  const heading = [
    font('headline'),
    element({ attributes: { id } }),
    frame({ maxWidth: Infinity, alignment: 'leading' }),
  ];
  return view.render(
    StackLayer,
    stackOptions('vertical', { spacing: 8 }, view.check),
    <>
      {Boolean(title) && <HStack modifiers={heading}>{title}</HStack>}
      {children}
    </>,
  );
}
