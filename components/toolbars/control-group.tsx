import type { ComponentType, ReactElement, ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { inButtonStyle, type ButtonStyleProps } from '../buttons/button-style.js';
import { toggleStyle } from '../controls/toggle-style.js';
import { toolbarButtonKey } from '../core/bars.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { Modified } from '../core/modified.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { textOf } from '../core/text-of.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { labelStyle } from '../labels/label-style.js';
import { labelStyleKey, type LabelStyleProps } from '../labels/label.js';
import { outsideRows } from '../lists/outside-rows.js';
import { Menu } from '../menus/menu.js';
import { useIsInMenu } from '../presentation/contexts.js';
import { useHighlight } from '../presentation/popup.js';
import { Capsule } from '../shapes/shapes.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';
import { onGlassCapsule } from './glass-capsule.js';

export interface ControlGroupProps extends ContainerProps {
  /** A string or a view. It names the group, and is shown where the group is a menu. */
  label?: ReactNode;
}

/** What a custom control group style is given. */
export interface ControlGroupStyleProps {
  /** One view, or `null` if the group has no label. */
  label: ReactElement | null;
  /** The group's children, as they were written. */
  content: ReactNode;
}

const NAMES = ['automatic', 'palette', 'menu', 'compactMenu'] as const;

/** A built-in look, or a component that lays out the controls. */
export type ControlGroupStyle = (typeof NAMES)[number] | ComponentType<ControlGroupStyleProps>;

const styleKey = new EnvironmentKey<ControlGroupStyle>('automatic');

/**
 * Sets the look of the ControlGroups inside. By default the controls form a row. In a Menu, a
 * `'palette'` is a row of icons alone. `'menu'` lists the controls in a menu, and `'compactMenu'` puts
 * their row in one.
 * @example <ControlGroup label="Edit" modifiers={[controlGroupStyle('compactMenu')]}>…</ControlGroup>
 */
export const controlGroupStyle = defineModifier(
  'controlGroupStyle',
  (chain, style: ControlGroupStyle) => {
    checkStyleChoice(style, NAMES, chain.check);
    chain.inherit(styleKey, style);
  },
);

const segment = defineModifier('ControlGroup', (chain) => {
  const own = [lineLimit(1), padding({ horizontal: 12, vertical: 4 })];
  for (const each of [frame({ maxWidth: Infinity, minHeight: 32 }), ...own]) chain.apply(each);
  if (!chain.environment.get(labelStyleKey)) chain.apply(labelStyle('iconOnly'));
  chain.inherit(toolbarButtonKey, null);
});

const asSegments = defineModifier('ControlGroup', (chain) =>
  chain.inherit(toolbarButtonKey, segment),
);

const IconOverTitle = ({ icon, title }: LabelStyleProps) => (
  <VStack spacing={4}>
    {icon}
    <HStack modifiers={[font('caption')]}>{title}</HStack>
  </VStack>
);

function MenuTile({ label, isPressed, role }: ButtonStyleProps): ReactElement {
  return (
    <HStack
      modifiers={[
        font('body'),
        lineLimit(1),
        foregroundStyle(role === 'destructive' ? 'red' : 'primary'),
        padding(8),
        frame({ maxWidth: Infinity, minHeight: 42 }),
        useHighlight(isPressed),
      ]}
    >
      {label}
    </HStack>
  );
}

const asGroup = (label: ReactNode) =>
  element({ attributes: { role: 'group', 'aria-label': textOf(label) || undefined } });

/** The row in the look of its place: a menu, a toolbar or a page. */
function Row({ label, isPalette, children }: ControlGroupProps & { isPalette: boolean }) {
  const isInToolbar = useScope('<ControlGroup>').environment.get(toolbarButtonKey) !== null;
  const look = useIsInMenu()
    ? [inButtonStyle(MenuTile), labelStyle(isPalette ? 'iconOnly' : IconOverTitle)]
    : [
        toggleStyle('button'),
        isInToolbar
          ? onGlassCapsule()
          : [outsideRows, asSegments(), background('tertiaryFill', { in: <Capsule /> })],
      ];
  return (
    <HStack spacing={0} modifiers={[look, asGroup(label)]}>
      {children}
    </HStack>
  );
}

function Styled({ label, children }: ControlGroupProps): ReactElement {
  const Style = useScope('<ControlGroup>').environment.get(styleKey);
  const { moreActions } = useStrings();
  // A group inside would otherwise be a menu in a menu, or call the style again.
  const content = (
    <Modified name="ControlGroup" modifiers={[controlGroupStyle('automatic')]}>
      {children}
    </Modified>
  );
  const title = asView(label);
  if (typeof Style !== 'string') {
    return (
      <HStack modifiers={[asGroup(label)]}>
        <Style label={title ? <HStack>{title}</HStack> : null} content={content} />
      </HStack>
    );
  }
  const row = (
    <Row label={label} isPalette={Style === 'palette'}>
      {content}
    </Row>
  );
  if (Style === 'automatic' || Style === 'palette') return row;
  return <Menu label={title ? title : moreActions}>{Style === 'menu' ? content : row}</Menu>;
}

/**
 * Shows related Buttons, Toggles and Menus as one: in a capsule of their own in a toolbar, as a row of
 * tiles in a Menu, and as segments anywhere else.
 * @example
 * <ControlGroup label="History">
 *   <Button onPress={undo}>Undo</Button>
 *   <Button onPress={redo}>Redo</Button>
 * </ControlGroup>
 */
export const ControlGroup = defineView(
  'ControlGroup',
  function ControlGroup({ label, modifiers, children }: ControlGroupProps): ReactElement {
    return (
      <Modified name="ControlGroup" modifiers={modifiers}>
        <Styled label={label}>{children}</Styled>
      </Modified>
    );
  },
);
