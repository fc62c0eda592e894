import { EnvironmentKey } from '../../renderer/values/index.js';
import type { AfterPress } from '../core/control-keys.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { afterPress } from '../presentation/contexts.js';

const keepsMenuOpenKey = new EnvironmentKey(false, { affects: 'nothing' });

/** Calls back after each press on an item that does not ask to keep its menu open. */
export const closingAfterPress = (close: AfterPress): Modifier =>
  afterPress((environment) => {
    if (!environment.get(keepsMenuOpenKey)) close(environment);
  });

/**
 * With `'disabled'`, a menu stays open when an item inside this view is pressed. Put it on an item, a
 * Section or a whole Menu.
 * @example <Button onPress={zoomIn} modifiers={[menuActionDismissBehavior('disabled')]}>Larger</Button>
 */
export const menuActionDismissBehavior = defineModifier(
  'menuActionDismissBehavior',
  (chain, behavior: 'automatic' | 'enabled' | 'disabled') => {
    const choices = { automatic: false, enabled: false, disabled: true };
    chain.inherit(keepsMenuOpenKey, chain.check.lookUp('the behavior', behavior, choices));
  },
);
