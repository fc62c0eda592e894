import { isEnabledKey } from '../../renderer/input/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

/**
 * Stops the controls and gestures inside. A `disabled(false)` further in does not undo it.
 * @example <Button onPress={send} modifiers={[disabled(text === '')]}>Send</Button>
 */
export const disabled = (isDisabled = true): Modifier =>
  modifier('disabled', (chain) => {
    if (isDisabled) chain.inherit(isEnabledKey, false);
  });
