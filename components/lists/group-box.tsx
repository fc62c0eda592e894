import { useId, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer, StackLayer } from '../../renderer/layout/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { defineModifier, modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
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

/** What a custom group box style is given. */
export interface GroupBoxStyleProps {
  /** One view, or `null` if the box has no label. Show it, since it names the group. */
  label: ReactElement | null;
  /** The box's children, as they were written. */
  content: ReactNode;
}

/** The built-in look, or a component that draws the box. */
export type GroupBoxStyle = 'automatic' | ComponentType<GroupBoxStyleProps>;

const groupBoxStyleKey = new EnvironmentKey<GroupBoxStyle>('automatic');

/**
 * Sets the look of the GroupBoxes inside. It is `'automatic'` by default.
 * @example groupBoxStyle(({ label, content }) => <VStack alignment="leading">{label}{content}</VStack>)
 */
export const groupBoxStyle = defineModifier('groupBoxStyle', (chain, style: GroupBoxStyle) => {
  checkStyleChoice(style, ['automatic'], chain.check);
  chain.inherit(groupBoxStyleKey, style);
});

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
const look = modifier('groupBoxStyle', (chain) => {
  if (chain.environment.get(groupBoxStyleKey) !== 'automatic') return;
  for (const each of [background(<Box />), padding(), onBox]) chain.apply(each);
});

/**
 * Sets views apart on a rounded box. They form a centred column.
 * @example <GroupBox label="Storage"><Text>12 GB free</Text></GroupBox>
 */
export const GroupBox = defineView(
  'GroupBox',
  function GroupBox({ label, modifiers, children }: GroupBoxProps): ReactElement {
    const id = useId();
    const title = asView(label);
    const attributes = { role: 'group', 'aria-labelledby': title ? id : undefined };
    const view = useView('GroupBox', [look, element({ attributes }), modifiers]);
    const Style = view.environment.get(groupBoxStyleKey);
    if (Style !== 'automatic') {
      const named = title ? (
        <HStack modifiers={[element({ attributes: { id } })]}>{title}</HStack>
      ) : null;
      return view.render(
        ImplicitStackLayer,
        IMPLICIT_COLUMN,
        <Style label={named} content={children} />,
      );
    }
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
  },
);
