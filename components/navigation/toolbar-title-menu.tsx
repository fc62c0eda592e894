import { useContext, type ReactNode } from 'react';
import { createPortal, useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { inButtonStyle } from '../buttons/button-style.js';
import type { ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { padding } from '../frames/padding.js';
import { Icon } from '../images/icon.js';
import { CHEVRON_DOWN, menuIndicator } from '../menus/menu-indicator.js';
import { Menu, menuStyle } from '../menus/menu.js';
import { standardText } from '../presentation/floating-card.js';
import { Circle } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { useToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { headingFor, InlineTitle, TitlesContext } from './titles.js';

const Indicator = () => (
  <Icon
    icon={CHEVRON_DOWN}
    modifiers={[
      font({ textStyle: 'caption2', weight: 'bold' }),
      foregroundStyle('secondary'),
      padding(2),
      background('secondaryFill', { in: <Circle /> }),
    ]}
  />
);

/**
 * Makes the page's title a button that opens a menu of its children. Put it in any place of a `toolbar`.
 * The title is then inline.
 * @example toolbar({ principal: <ToolbarTitleMenu><Button onPress={rename}>Rename</Button></ToolbarTitleMenu> })
 */
export function ToolbarTitleMenu({ modifiers, children }: ContainerProps): ReactNode {
  const check = useScope('<ToolbarTitleMenu>').environment.checks.forView('ToolbarTitleMenu');
  const outlets = useToolbarOutlets();
  const page = useContext(TitlesContext);
  const setHasMenu = page?.setHasMenu;
  useFirstFrameEffect(() => {
    setHasMenu?.(true);
    return () => setHasMenu?.(false);
  }, [setHasMenu]);
  if (!page || !outlets)
    throw check.error(
      'there is no title for it',
      'Put it in a toolbar() inside a <NavigationStack>.',
    );

  const label = (
    <HStack spacing={6} modifiers={[padding({ vertical: 4 }), standardText()]}>
      <InlineTitle title={page.title} subtitle={page.subtitle} />
      <Indicator />
    </HStack>
  );
  const look = [
    inButtonStyle('plain'),
    menuStyle('button'),
    menuIndicator('hidden'),
    headingFor(page.title),
    modifiers,
  ];
  return (
    outlets.principal &&
    createPortal(
      <Menu label={label} modifiers={look}>
        {children}
      </Menu>,
      outlets.principal,
    )
  );
}
