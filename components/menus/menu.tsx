import { useId, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { EnvironmentKey, isRightToLeft } from '../../renderer/values/index.js';
import { buttonStyleKey, type ButtonStyleProps } from '../buttons/button-style.js';
import { useStyledButton } from '../buttons/button.js';
import { pickerRowsKey, toggleLookKey, type PickerRowsProps } from '../controls/looks.js';
import { afterPressKey, menuIndicatorKey, type AfterPress } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { element } from '../core/element.js';
import { defineModifier, modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { useView } from '../core/use-view.js';
import { Glyph } from '../images/glyphs.js';
import { afterPress, useIsInMenu } from '../presentation/contexts.js';
import { Popup } from '../presentation/popup.js';
import { declare } from '../presentation/presented.js';
import { Spacer } from '../stacks/spacer.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';
import { MenuOptions, MenuToggle } from './menu-choices.js';
import { closingAfterPress } from './menu-dismissal.js';
import { MenuItems } from './menu-items.js';

export interface MenuProps extends ContainerProps {
  /** The label of the button that opens it: a string, or views. */
  label: ReactNode;
}

/** The index of the item that each opens a menu at. */
const OPENING_KEYS: Partial<Record<string, number>> = { ArrowDown: 0, ArrowUp: -1 };

/** `'button'` follows `buttonStyle`. A component draws the button, as one for `buttonStyle` does. */
export type MenuStyle = 'button' | 'borderlessButton' | ComponentType<ButtonStyleProps>;

const menuStyleKey = new EnvironmentKey<MenuStyle>('button');

const inMenuStyle = modifier('menuStyle', (chain) => {
  const style = chain.environment.get(menuStyleKey);
  if (style !== 'button')
    chain.inherit(buttonStyleKey, style === 'borderlessButton' ? 'borderless' : style);
});

/**
 * Sets the look of the buttons of the Menus inside, and of no others. That is `'button'` by default.
 * @example <HStack modifiers={[buttonStyle('bordered'), menuStyle('borderlessButton')]}>…</HStack>
 */
export const menuStyle = defineModifier('menuStyle', (chain, style: MenuStyle) => {
  checkStyleChoice(style, ['button', 'borderlessButton'], chain.check);
  chain.inherit(menuStyleKey, style);
});

const SubmenuLabel = ({ children }: ContainerProps) => (
  <>
    {asView(children)}
    <Spacer />
    <Glyph name="forward" modifiers={[foregroundStyle('secondary')]} />
  </>
);

function PickerInMenu(props: PickerRowsProps): ReactElement {
  const { label, labels, selected, asksForMenu, modifiers } = props;
  if (!asksForMenu) return <MenuOptions {...props} />;
  return (
    <Menu label={label ?? labels[selected]} modifiers={modifiers}>
      <MenuOptions {...props} label={undefined} modifiers={undefined} />
    </Menu>
  );
}

/** In a menu, Toggles and Pickers are items with check marks. */
export const asMenuChoices = modifier('menu', (chain) => {
  chain.inherit(toggleLookKey, MenuToggle);
  chain.inherit(pickerRowsKey, PickerInMenu);
});

/**
 * A button that opens a list of actions. Its children are Buttons, Links, Toggles, Pickers, Dividers, Sections and
 * further Menus. The button follows `buttonStyle`.
 * @example
 * <Menu label="Edit">
 *   <Button onPress={rename}>Rename</Button>
 *   <Button role="destructive" onPress={remove}>Delete</Button>
 * </Menu>
 */
export const Menu = defineView(
  'Menu',
  function Menu({ label, modifiers, children }: MenuProps): ReactElement {
    const [start, setStart] = useState<number>();
    const [buttonId, menuId] = [useId(), useId()];
    const { environment } = useScope('<Menu>');
    const closeOuter = environment.get(afterPressKey);
    const [inwards, outwards] = isRightToLeft(environment)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const isSubmenu = useIsInMenu();
    const close = () => setStart(undefined);
    const closeAll: AfterPress = (ofItem) => {
      ignoreSecondClick();
      close();
      closeOuter?.(ofItem);
    };

    const keydown = (event: KeyboardEvent) => {
      const opening = isSubmenu ? (event.key === inwards ? 0 : undefined) : OPENING_KEYS[event.key];
      const isDisabled = (event.target as Element).matches('[aria-disabled]');
      if (opening === undefined || isDisabled) return;
      event.preventDefault();
      setStart(opening);
    };
    const isOpen = start !== undefined;
    const popup = isOpen && (
      <Popup
        role="menu"
        attributes={{ id: menuId, 'aria-labelledby': buttonId }}
        start={start}
        onClose={close}
        closingKey={isSubmenu ? outwards : undefined}
      >
        <MenuItems modifiers={[asMenuChoices, closingAfterPress(closeAll)]}>{children}</MenuItems>
      </Popup>
    );
    const presenting = modifier('menu', (chain) => declare(chain, popup));
    const attributes = {
      id: buttonId,
      'aria-haspopup': 'menu',
      'aria-expanded': String(isOpen),
      'aria-controls': isOpen ? menuId : undefined,
    };
    const indicator = useView('Menu', modifiers).environment.get(menuIndicatorKey);
    const Indicator = indicator !== 'hidden' && indicator;
    const button = {
      onPress: () => setStart(isOpen ? undefined : 0),
      children: isSubmenu ? (
        <SubmenuLabel>{label}</SubmenuLabel>
      ) : Indicator ? (
        <>
          {asView(label)}
          <Indicator />
        </>
      ) : (
        label
      ),
      // To open a submenu must not close the menu that it is in.
      modifiers: [
        !isSubmenu && inMenuStyle,
        afterPress(null),
        element({ attributes: {}, on: { keydown } }),
        presenting,
        modifiers,
      ],
    };
    return useStyledButton('Menu', button, { attributes });
  },
);
