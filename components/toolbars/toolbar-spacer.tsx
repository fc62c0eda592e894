import { useContext, type ReactElement } from 'react';
import { useScope } from '../core/scope.js';
import { fixedSize } from '../frames/fixed-size.js';
import { Spacer } from '../stacks/spacer.js';
import { GROUP_GAP } from './toolbar-row.js';
import { IsInBottomBarContext } from './toolbar.js';

export interface ToolbarSpacerProps {
  /**
   * A flexible one takes the room that is left in the bottom bar. The ends of the top bar have none.
   * @default 'flexible'
   */
  sizing?: 'flexible' | 'fixed';
}

/**
 * Parts the buttons of a toolbar into groups, each on a capsule of its own.
 * @example toolbar({ trailing: <><Undo /><Redo /><ToolbarSpacer sizing="fixed" /><Share /></> })
 */
export function ToolbarSpacer({ sizing = 'flexible' }: ToolbarSpacerProps): ReactElement {
  const check = useScope('<ToolbarSpacer>').environment.checks.forView('ToolbarSpacer');
  const isFlexible = check.lookUp('sizing', sizing, { flexible: true, fixed: false });
  const grows = useContext(IsInBottomBarContext) && isFlexible;
  return <Spacer minLength={GROUP_GAP} modifiers={[!grows && fixedSize()]} />;
}
